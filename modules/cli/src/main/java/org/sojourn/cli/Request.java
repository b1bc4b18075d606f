package org.sojourn.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.options.RoleChoices;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.model.InputException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** What was typed: a command, its files and its options. */
final class Request {
    static final String NODES = "nodes";
    static final String COLUMN = "column";
    static final String DEFAULT = "default";
    static final String ROUTES = "routes";
    static final String CAPACITIES = "capacities";
    static final String OUT = "out";
    static final String WRITE = "write";
    static final String DEMANDS = Option.DEMANDS.flag();

    /** Choosing one of a pair sets aside what a project has saved for the other. */
    private static final List<List<Option>> RIVALS = List.of(
            List.of(Option.DEMANDS, Option.TO),
            List.of(Option.SCALE, Option.LOAD),
            List.of(Option.BUDGET, Option.MAX_LATENCY));

    private final Command command;
    private final ParseResult parsed;

    Request(Command command, ParseResult parsed) {
        this.command = command;
        this.parsed = parsed;
        if (!all(ROUTES).isEmpty() && !all(Option.ROUTING.flag()).isEmpty()) {
            throw new InputException("The options --routing and --routes exclude each other. Give only one.");
        }
        if (!all(WRITE).isEmpty() && all(OUT).isEmpty()) {
            throw new InputException("The option --write needs a folder to write to. Add --out DIR.");
        }
    }

    Command command() {
        return command;
    }

    List<Path> networks() {
        String[] names = parsed.matchedPositionalValue(0, new String[0]);
        return Arrays.stream(names).map(Request::path).collect(Collectors.toList());
    }

    /** Returns the file or folder that a flag names, or null. */
    @Nullable
    Path file(String flag) {
        String name = last(flag);
        return name == null || (flag.equals(DEMANDS) && isDemandRule(name)) ? null : path(name);
    }

    /** Opens the file that a flag names, or returns null. */
    @Nullable
    Source source(String flag) {
        Path file = file(flag);
        if (flag.equals(DEMANDS) && file != null && !Files.exists(file)) {
            throw new InputException(
                    file + ": there is no such file. Give a demand file, uniform, gravity or gravity:COLUMN.");
        }
        return file == null ? null : Source.of(file);
    }

    private static boolean isDemandRule(String text) {
        return text.matches("(?i)uniform|gravity(:.*)?|free-walk|" + Option.LISTED);
    }

    /** Returns the names of the files beside the network, by their flags. */
    Map<String, String> fileNames() {
        Map<String, String> names = new LinkedHashMap<>();
        for (String flag : List.of(NODES, DEMANDS, ROUTES, CAPACITIES)) {
            Path file = file(flag);
            if (file != null) {
                names.put(flag + "-file", String.valueOf(file.getFileName()));
            }
        }
        return names;
    }

    List<Path> inputs() {
        List<Path> inputs = new ArrayList<>(networks());
        for (String flag : List.of(NODES, DEMANDS, ROUTES, CAPACITIES)) {
            Path file = file(flag);
            if (file != null) {
                inputs.add(file);
            }
        }
        return inputs;
    }

    /** Returns the options that were typed, over those that a project has saved. */
    Options optionsOver(Options saved) {
        Options options = saved;
        for (Option option : Option.values()) {
            boolean displaced = RIVALS.stream()
                    .anyMatch(pair -> pair.contains(option) && pair.stream().anyMatch(one -> typed(one) != null));
            if (typed(option) != null || displaced || !command.options().contains(option)) {
                options = options.with(option, typed(option));
            }
        }
        return options;
    }

    /** Adds the columns and defaults that were typed. */
    Options withRoles(Options given, GraphTables graph) {
        Options options = given;
        for (String choice : all(COLUMN)) {
            List<String> parts = parts(COLUMN, choice, "ROLE=NAME, as in capacity=speed");
            options = RoleChoices.withColumn(options, graph, parts.get(0), parts.get(1));
        }
        for (String choice : all(DEFAULT)) {
            List<String> parts = parts(DEFAULT, choice, "ROLE=VALUE, as in capacity=10Gbps");
            options = RoleChoices.withDefault(options, parts.get(0), parts.get(1));
        }
        return options;
    }

    private static List<String> parts(String flag, String choice, String form) {
        String[] parts = choice.split("=", 2);
        if (parts.length < 2 || parts[1].isBlank()) {
            throw new InputException("The option --" + flag + " is " + Wording.quote(choice) + ". Write " + form + ".");
        }
        return List.of(parts[0].strip(), parts[1].strip());
    }

    private @Nullable String typed(Option option) {
        String flag = option.flag();
        if (option == Option.ROUTING && file(ROUTES) != null) {
            return Option.BY_ROUTES;
        }
        if (option == Option.DEMANDS && file(DEMANDS) != null) {
            return Option.LISTED;
        }
        if (option.isSwitch()) {
            return parsed.hasMatchedOption("--" + flag)
                    ? parsed.matchedOptionValue("--" + flag, true).toString()
                    : null;
        }
        boolean repeats = option == Option.SUM || option == Option.PERCENTILES;
        return repeats && last(flag) != null ? String.join(",", all(flag)) : last(flag);
    }

    /** Returns every value that was given for a flag. */
    List<String> all(String flag) {
        OptionSpec option = parsed.matchedOption("--" + flag);
        List<String> values = option == null ? List.of() : option.originalStringValues();
        if (values.stream().anyMatch(String::isBlank)) {
            throw new InputException("The option --" + flag + " is empty. Give it a value, or leave it out.");
        }
        return values;
    }

    private @Nullable String last(String flag) {
        List<String> values = all(flag);
        return values.isEmpty() ? null : values.get(values.size() - 1);
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException(
                    Wording.quote(name) + " cannot be a file's name here. Rename the file, or use a" + " UTF-8 locale.",
                    e);
        }
    }
}
