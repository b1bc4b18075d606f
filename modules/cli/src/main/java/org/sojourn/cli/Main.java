package org.sojourn.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.sojourn.model.InputException;

/** Starts the sojourn command. */
public final class Main {
    static final int RESULTS = 0;
    static final int OUR_FAULT = 1;
    static final int BAD_INPUT = 2;

    private Main() {}

    /** Runs a command and exits: with 0 for results, 2 for bad input or usage, and 1 for a fault of Sojourn's. */
    public static void main(String[] arguments) {
        // Gephi lowers column ids in the default locale, which in Turkish would make "ID" something else.
        Locale.setDefault(Locale.ROOT);
        Console console =
                new Console(writer(FileDescriptor.out), writer(FileDescriptor.err), Console.errorsGoToTerminal());
        System.exit(run(arguments, console));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
    }

    static int run(String[] arguments, Console console) {
        try {
            Grammar.parse(arguments, console).ifPresent(request -> new Run(request, console).execute());
            return RESULTS;
        } catch (InputException e) {
            console.warn("sojourn: " + e.getMessage());
            return BAD_INPUT;
        } catch (OutOfMemoryError e) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            console.warn("sojourn: this job needs more than the " + megabytes + " MB of memory that Java may use, and"
                    + " nothing was written. Allow more, as in SOJOURN_OPTS=-Xmx" + (megabytes / 512 + 1)
                    + "g, or ask for less: --write csv, fewer demands, no percentiles.");
            return BAD_INPUT;
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
            console.warn("sojourn: this is a fault in Sojourn, not in your input. Please report it with these lines.");
            console.trace(e);
            return OUR_FAULT;
        } finally {
            console.flush();
        }
    }
}
