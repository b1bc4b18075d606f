package org.sojourn.cli;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.model.Network;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.report.internal.table.Listing;
import org.sojourn.report.internal.table.Rankings;
import org.sojourn.report.internal.words.Figures;
import org.sojourn.report.internal.words.Findings;
import org.sojourn.result.Result;
import org.sojourn.result.ResultColumn;

/** The readable summary: findings, the whole network's figures, the worst elements, and what was assumed. */
final class Summary {
    private static final int ROWS = 5;
    private static final int WIDTH = 100;
    private static final int LONGEST_NAME = 44;

    private final Outcome outcome;
    private final Result result;
    private final List<String> lines = new ArrayList<>();

    private Summary(Outcome outcome) {
        this.outcome = outcome;
        this.result = outcome.result();
    }

    static List<String> of(Outcome outcome) {
        Summary summary = new Summary(outcome);
        summary.compose();
        return summary.lines;
    }

    private void compose() {
        Network network = result.network();
        String routing = Options.of(result.settings()).get(Option.ROUTING);
        lines.add(outcome.name() + ": " + Wording.count(network.nodeCount(), "node") + ", "
                + Wording.count(network.linkCount(), "link")
                + (routing == null
                        ? ""
                        : routing.equals(Option.BY_ROUTES) ? ", on fixed routes" : ", routing by " + routing));
        sentences("Findings", Findings.of(outcome));
        figures();
        if (outcome.kind() == Outcome.Kind.TREE) {
            listing(Rankings.fullestNodes(result, 2 * ROWS));
        } else if (outcome.failures().isPresent()) {
            listing(Rankings.failures(outcome.failures().get(), 2 * ROWS));
        } else {
            listing(Rankings.links(result, ROWS));
            listing(Rankings.nodes(result, ROWS));
            listing(Rankings.pairs(result, ROWS));
        }
        sentences("Approximate", result.approximations());
        sentences("Assumed", result.notes());
    }

    private void figures() {
        List<List<String>> rows = new ArrayList<>();
        Result other =
                outcome.proposal().<Result>map(proposal -> proposal.before()).orElse(null);
        if (other != null) {
            rows.add(List.of("Whole network", "before", "after"));
        } else if (outcome.kind() == Outcome.Kind.SIMULATION
                && outcome.formula().isPresent()) {
            other = outcome.formula().get();
            rows.add(List.of("Whole network", "formulas", "simulated"));
        } else {
            rows.add(List.of("Whole network", ""));
        }
        for (ResultColumn column : result.summary().columns()) {
            if (!column.name().endsWith("_ci") && !column.name().endsWith("_before")) {
                String interval = result.summary()
                        .find(column.name() + "_ci")
                        .map(half -> " ± " + Figures.text(half, 0))
                        .orElse("");
                String figure = Figures.text(column, 0) + interval;
                String title = "  " + heading(column);
                rows.add(
                        other == null ? List.of(title, figure) : List.of(title, earlier(other, column.name()), figure));
            }
        }
        table(rows);
    }

    /** An optimiser's own figure has its earlier value beside it, not in the earlier result. */
    private String earlier(Result other, String name) {
        return result.summary()
                .find(name + "_before")
                .map(column -> Figures.text(column, 0))
                .orElseGet(() -> Figures.summary(other, name));
    }

    private void listing(Listing listing) {
        if (listing.size() == 0 || listing.columns().isEmpty()) {
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        List<String> header = new ArrayList<>(List.of(listing.subject()));
        listing.columns().forEach(column -> header.add(heading(column)));
        header.add("");
        rows.add(header);
        for (int position = 0; position < listing.size(); position++) {
            String name = listing.name(position);
            List<String> row = new ArrayList<>();
            row.add("  " + (name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name));
            for (ResultColumn column : listing.columns()) {
                row.add(Figures.text(column, listing.row(position)));
            }
            row.add(listing.remark(position));
            rows.add(row);
        }
        table(rows);
    }

    /** Each figure carries its own unit. */
    private static String heading(ResultColumn column) {
        return column.title().replace(" (" + column.unit() + ")", "");
    }

    private void table(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], row.get(i).length());
            }
        }
        lines.add("");
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String padding = " ".repeat(widths[i] - row.get(i).length());
                line.append(i == 0 ? row.get(i) + padding : "  " + padding + row.get(i));
            }
            lines.add(line.toString().stripTrailing());
        }
    }

    private void sentences(String heading, List<String> sentences) {
        if (sentences.isEmpty()) {
            return;
        }
        lines.add("");
        lines.add(heading);
        for (String sentence : sentences) {
            String rest = "  - " + sentence;
            for (int cut = breakIn(rest); cut > 0; cut = breakIn(rest)) {
                lines.add(rest.substring(0, cut));
                rest = "    " + rest.substring(cut + 1);
            }
            lines.add(rest);
        }
    }

    private static int breakIn(String line) {
        int cut = line.length() > WIDTH ? line.lastIndexOf(' ', WIDTH) : -1;
        // A unit stays with its number.
        if (cut > 0 && Character.isDigit(line.charAt(cut - 1))) {
            cut = line.lastIndexOf(' ', cut - 1);
        }
        return cut > WIDTH / 2 ? cut : -1;
    }
}
