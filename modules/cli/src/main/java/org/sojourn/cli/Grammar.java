package org.sojourn.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.model.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The commands and flags. Only the command that was named is described to the parser, which keeps the start quick. */
final class Grammar {
    private static final List<String> HELP = List.of("--help", "-h", "help");

    private Grammar() {}

    /** Returns what to run; nothing if the arguments asked for help or the version, which has been printed. */
    static Optional<Request> parse(String[] arguments, Console console) {
        List<String> words = Arrays.asList(arguments);
        if (words.equals(List.of("--version")) || words.equals(List.of("-V"))) {
            console.print("Sojourn "
                    + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)"));
            return Optional.empty();
        }
        boolean wantsHelp = words.contains("--help") || words.contains("-h") || words.indexOf("help") == 0;
        List<String> rest = !words.isEmpty() && HELP.contains(words.get(0)) ? words.subList(1, words.size()) : words;
        for (Command command : Command.values()) {
            List<String> start = List.of(command.words().split(" "));
            if (rest.size() >= start.size()
                    && spelled(rest.subList(0, start.size())).equals(command.words())) {
                if (wantsHelp) {
                    Help.of(command, spec(command)).lines().forEach(console::print);
                    return Optional.empty();
                }
                return Optional.of(new Request(command, parse(command, rest.subList(start.size(), rest.size()))));
            }
        }
        if (!wantsHelp) {
            throw noCommand(words, console);
        }
        Help.overview().lines().forEach(console::print);
        return Optional.empty();
    }

    private static String spelled(List<String> words) {
        return String.join(" ", words).replace("analyse", "analyze").replace("optimise", "optimize");
    }

    private static InputException noCommand(List<String> words, Console console) {
        if (words.isEmpty()) {
            Help.overview().lines().forEach(console::warn);
            return new InputException("Name a command.");
        }
        if (words.get(0).equals("desktop")) {
            return new InputException("The workbench starts from the source tree, with ./sojourn desktop."
                    + " With this command line alone, install the plugin in Gephi.");
        }
        String typed =
                String.join(" ", words.subList(0, words.get(0).startsWith("optimi") ? Math.min(2, words.size()) : 1));
        return new InputException("There is no command " + Wording.quote(typed) + ". Choose one of "
                + Arrays.stream(Command.values()).map(Command::words).collect(Collectors.joining(", "))
                + ". See sojourn --help.");
    }

    private static ParseResult parse(Command command, List<String> arguments) {
        CommandLine parser =
                new CommandLine(spec(command)).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        try {
            return parser.parseArgs(arguments.toArray(new String[0]));
        } catch (ParameterException e) {
            throw new InputException(
                    e.getMessage() + "." + hint(e) + " See sojourn " + command.words() + " --help.", e);
        }
    }

    private static String hint(ParameterException problem) {
        if (!(problem instanceof UnmatchedArgumentException)) {
            return "";
        }
        UnmatchedArgumentException unknown = (UnmatchedArgumentException) problem;
        for (Command command : Command.values()) {
            if (spec(command).findOption(unknown.getUnmatched().get(0)) != null) {
                return " It belongs to sojourn " + command.words() + ".";
            }
        }
        return unknown.getSuggestions().isEmpty()
                ? ""
                : " Did you mean " + String.join(" or ", unknown.getSuggestions()) + "?";
    }

    private static CommandSpec spec(Command command) {
        CommandSpec spec = CommandSpec.create().name("sojourn " + command.words());
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("NETWORK")
                .hideParamSyntax(true)
                .arity("1..*")
                .required(true)
                .type(String[].class)
                .description(Help.text("network"))
                .build());
        command.ownOptions().forEach(option -> add(spec, option));
        if (command == Command.OPTIMIZE_CAPACITY) {
            add(spec, Request.CAPACITIES, String.class);
        }
        add(spec, Request.NODES, String.class);
        add(spec, Request.COLUMN, String[].class);
        add(spec, Request.DEFAULT, String[].class);
        for (Option option : command.options()) {
            if (!command.ownOptions().contains(option)) {
                add(spec, option);
            }
            if (option == Option.ROUTING) {
                add(spec, Request.ROUTES, String.class);
            }
        }
        add(spec, Request.OUT, String.class);
        add(spec, Request.WRITE, String[].class);
        return spec;
    }

    private static void add(CommandSpec spec, Option option) {
        boolean repeats = option == Option.SUM || option == Option.PERCENTILES;
        add(spec, option.flag(), option.isSwitch() ? boolean.class : repeats ? String[].class : String.class);
    }

    private static void add(CommandSpec spec, String flag, Class<?> type) {
        OptionSpec.Builder option = OptionSpec.builder("--" + flag).type(type).description(Help.text(flag));
        if (type != boolean.class) {
            option.arity("1").paramLabel(Help.text(flag + ".value"));
        }
        spec.addOption(option.build());
    }
}
