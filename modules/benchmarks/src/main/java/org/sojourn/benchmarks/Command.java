package org.sojourn.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A process that has ended. */
final class Command {
    private static final int MOST_MINUTES = 10;
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");

    final String output;
    final String errors;
    final int status;
    final double seconds;
    /** The most memory that was resident, as Linux tells it; 0 elsewhere. */
    final long peakMegabytes;

    private Command(String output, String errors, int status, double seconds, long peakMegabytes) {
        this.peakMegabytes = peakMegabytes;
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
        long peak = 0;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakKilobytes(process));
            if (System.nanoTime() - start > TimeUnit.MINUTES.toNanos(MOST_MINUTES)) {
                process.destroyForcibly();
            }
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Command(
                Files.readString(output), Files.readString(errors), process.exitValue(), seconds, peak >> 10);
    }

    private static long peakKilobytes(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return peak.find() ? Long.parseLong(peak.group(1)) : 0;
        } catch (IOException e) {
            return 0;
        }
    }

    Command requireSuccess() throws IOException {
        if (status != 0) {
            throw new IOException("A command ended with status " + status + ":\n" + errors);
        }
        return this;
    }
}
