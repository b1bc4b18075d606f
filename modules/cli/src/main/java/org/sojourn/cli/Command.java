package org.sojourn.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.write.ResultFiles;
import org.sojourn.plugin.internal.run.Tool;

/** The command for each of the tools that Gephi's menu has. */
enum Command {
    ANALYZE(Tool.ANALYZE),
    SIMULATE(Tool.SIMULATE),
    OPTIMIZE_ROUTING(Tool.ROUTING),
    OPTIMIZE_CAPACITY(Tool.CAPACITY),
    OPTIMIZE_FAIRNESS(Tool.FAIRNESS),
    FAILURES(Tool.FAILURES),
    TREE(Tool.TREE);

    private final Tool tool;

    Command(Tool tool) {
        this.tool = tool;
    }

    Tool tool() {
        return tool;
    }

    /** Returns the words that start the command, such as "optimize routing". */
    String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Returns the options that only this command takes. */
    List<Option> ownOptions() {
        return tool.ownOptions();
    }

    /** Returns all the options that this command takes. */
    Set<Option> options() {
        Set<Option> options = EnumSet.allOf(Option.class);
        options.removeIf(option -> !tool.takes(option));
        return options;
    }

    /** Returns the tables that only this command writes. */
    List<String> ownFiles() {
        switch (this) {
            case OPTIMIZE_ROUTING:
                return List.of(ResultFiles.OPTIMAL_ROUTES);
            case OPTIMIZE_CAPACITY:
                return List.of(ResultFiles.OPTIMAL_EDGES, ResultFiles.OPTIMAL_NODES);
            case OPTIMIZE_FAIRNESS:
                return List.of(ResultFiles.OPTIMAL_DEMANDS);
            case FAILURES:
                return List.of(ResultFiles.FAILURES);
            default:
                return List.of();
        }
    }
}
