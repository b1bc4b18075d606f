package org.sojourn.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** A process that has ended. */
final class Command {
    private static final int MOST_MINUTES = 10;

    final String output;
    final String errors;
    final int status;
    final double seconds;

    private Command(String output, String errors, int status, double seconds) {
        this.output = output;
        this.errors = errors;
        this.status = status;
        this.seconds = seconds;
    }

    static Command run(ProcessBuilder builder, Path logs) throws IOException, InterruptedException {
        Path output = logs.resolve("output.txt");
        Path errors = logs.resolve("errors.txt");
        builder.redirectOutput(output.toFile()).redirectError(errors.toFile());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        long start = System.nanoTime();
        Process process = builder.start();
        if (!process.waitFor(MOST_MINUTES, TimeUnit.MINUTES)) {
            process.destroyForcibly().waitFor();
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Command(Files.readString(output), Files.readString(errors), process.exitValue(), seconds);
    }

    Command requireSuccess() throws IOException {
        if (status != 0) {
            throw new IOException("A command ended with status " + status + ":\n" + errors);
        }
        return this;
    }
}
