package org.sojourn.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.sojourn.model.Progress;

/** Standard output and standard error. On a terminal, a long run shows a line of progress on the latter. */
final class Console implements Progress {
    private static final long QUIET_START = TimeUnit.MILLISECONDS.toNanos(700);
    private static final long BETWEEN_UPDATES = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int LONGEST_STAGE = 70;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean showsProgress;
    private final long start = System.nanoTime();
    private long lastUpdate = start;
    private String lastStage = "";
    private int shown;

    Console(PrintWriter out, PrintWriter err, boolean showsProgress) {
        this.out = out;
        this.err = err;
        this.showsProgress = showsProgress;
    }

    /** Java can tell only whether input and output are a terminal; Linux can tell it of standard error. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal() needs Java 22.
    static boolean errorsGoToTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException e) {
            return System.console() != null;
        }
    }

    /** Prints a line of the results. */
    synchronized void print(String line) {
        clearProgress();
        out.println(harmless(line));
    }

    /** Prints a line on standard error. */
    synchronized void warn(String line) {
        clearProgress();
        out.flush();
        err.println(harmless(line));
        err.flush();
    }

    synchronized void trace(Throwable fault) {
        fault.printStackTrace(err);
    }

    synchronized void flush() {
        clearProgress();
        out.flush();
        err.flush();
    }

    /** Shows a stage whose progress is unknown, at once. */
    synchronized void announce(String stage) {
        if (showsProgress) {
            show(stage + "...");
        }
    }

    @Override
    public synchronized void report(String stage, double fraction) {
        long now = System.nanoTime();
        if (showsProgress
                && now - start > QUIET_START
                && (now - lastUpdate > BETWEEN_UPDATES || !stage.equals(lastStage))) {
            lastUpdate = now;
            lastStage = stage;
            show(stage + (fraction > 0 ? ": " + (int) (100 * Math.min(1, fraction)) + " %" : "..."));
        }
    }

    private void show(String text) {
        String line = harmless(text.substring(0, Math.min(LONGEST_STAGE, text.length())));
        err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
        err.flush();
        shown = line.length();
    }

    private void clearProgress() {
        if (shown > 0) {
            err.print("\r" + " ".repeat(shown) + "\r");
            err.flush();
            shown = 0;
        }
    }

    /** A label must not be able to send commands to the terminal. */
    private static String harmless(String line) {
        char[] chars = line.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = Character.isISOControl(chars[i]) ? ' ' : chars[i];
        }
        return new String(chars);
    }
}
