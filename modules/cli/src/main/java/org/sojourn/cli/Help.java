package org.sojourn.cli;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Properties;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The texts of --help. */
final class Help {
    private static final int WIDTH = 100;
    private static final Properties TEXTS = load();

    private Help() {}

    private static Properties load() {
        try (Reader in = new InputStreamReader(
                Objects.requireNonNull(Help.class.getResourceAsStream("Help.properties")), StandardCharsets.UTF_8)) {
            Properties texts = new Properties();
            texts.load(in);
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(String key) {
        return Objects.requireNonNull(TEXTS.getProperty(key), key);
    }

    static String overview() {
        StringBuilder help = new StringBuilder(text("overview")).append("\n\nCommands:\n");
        for (Command command : Command.values()) {
            help.append(line(command.words(), text(key(command))));
        }
        return help.append(line("desktop [FILE]", text("command.desktop")))
                .append("\nExamples:\n")
                .append(text("overview.examples"))
                .append("\n\n")
                .append(text("overview.end"))
                .toString();
    }

    private static String line(String name, String description) {
        return String.format("  %-19s %s%n", name, description);
    }

    static String of(Command command, CommandSpec spec) {
        spec.usageMessage()
                .width(WIDTH)
                .longOptionsMaxWidth(26)
                .sortOptions(false)
                .customSynopsis(spec.name() + " NETWORK [options]")
                .description("", text(key(command)), "");
        return new CommandLine(spec).setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF) + "\nExamples:\n"
                + text(key(command) + ".examples");
    }

    private static String key(Command command) {
        return "command." + command.words().replace(' ', '-');
    }
}
