package org.sojourn.report.internal.page;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.Words;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.report.internal.draw.Drawing;
import org.sojourn.report.internal.draw.Images;
import org.sojourn.report.internal.map.NetworkPicture;
import org.sojourn.report.internal.outcome.Outcome;
import org.sojourn.report.internal.words.Findings;
import org.sojourn.report.internal.words.Headline;
import org.sojourn.result.Result;

/** The report of a run: findings in plain words, then charts and tables, then what was assumed. */
public final class Report {
    private static final int MAP_HEIGHT = 480;

    private final String title;
    private final Page page;

    private Report(String title, Page page) {
        this.title = title;
        this.page = page;
    }

    /** Works out the charts, which takes further analyses. The map follows the nodes' coordinates, or a layout. */
    public static Report of(Outcome outcome, Progress progress) {
        return of(outcome, null, progress);
    }

    /** Works out the charts, with {x, y} for each node on the map, y pointing up. */
    public static Report of(Outcome outcome, double @Nullable [][] positions, Progress progress) {
        return of(outcome, positions, UnaryOperator.identity(), progress);
    }

    /** Also rewords the result's remarks, which name the command line's options. */
    public static Report of(
            Outcome outcome, double @Nullable [][] positions, UnaryOperator<String> wording, Progress progress) {
        Result result = outcome.result();
        Network network = result.network();
        String title = outcome.name().isBlank() ? "Sojourn" : outcome.name();
        Page page = new Page();
        page.title(title);
        page.note(subtitle(outcome) + " of " + Words.count(network.nodeCount(), "node") + " and "
                + Words.count(network.linkCount(), "directed link")
                + (result.approximations().isEmpty() ? "." : ". Some figures are approximate: see below."));
        page.headlines(Headline.of(result));
        page.list("Findings", Findings.of(outcome));
        page.list("Warnings", reworded(result.warnings(), wording));
        if (!page.canDraw()) {
            page.note("The charts are left out. " + Images.NO_FONTS);
        } else if (NetworkPicture.suits(network)) {
            page.heading("Map");
            page.picture(NetworkPicture.map(outcome, positions, progress), MAP_HEIGHT);
        }
        new Comparisons(page).add(outcome);
        if (outcome.kind() != Outcome.Kind.TREE) {
            new TrafficSections(page, progress).add(outcome);
        }
        page.list("What is approximate", reworded(result.approximations(), wording));
        page.list("What was assumed", reworded(result.notes(), wording));
        return new Report(title, page);
    }

    private static List<String> reworded(List<String> remarks, UnaryOperator<String> wording) {
        return remarks.stream().map(wording).collect(Collectors.toList());
    }

    private static String subtitle(Outcome outcome) {
        switch (outcome.kind()) {
            case SIMULATION:
                return "Packet simulation";
            case PROPOSAL:
                return "Proposed " + Words.name(outcome.proposal().orElseThrow().change()) + " for a network";
            case FAILURES:
                return "Single failures in a network";
            case TREE:
                return "Fixed-size packets in a tree";
            default:
                return "Analysis";
        }
    }

    /** Returns one page that holds its own pictures, runs no script and loads nothing. */
    public String standalone() {
        try {
            return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
                    + "<meta http-equiv=\"Content-Security-Policy\""
                    + " content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n"
                    + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                    + "<title>" + Page.escaped(title) + "</title>\n<style>" + Styles.sheet()
                    + "</style></head><body>\n" + page.html(Report::embedded) + "</body></html>\n";
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }

    private static String embedded(Drawing drawing, int height) {
        return "<img alt=\"" + Page.escaped(drawing.description()) + "\" src=\""
                + Images.dataUri(Images.png(drawing, Page.WIDTH, height, 2)) + "\">";
    }

    /** Returns the page for Gephi's report window, and writes its pictures into a directory that must outlive it. */
    public String forGephi(Path directory) throws IOException {
        String body = page.html((drawing, height) -> {
            Path file = Files.createTempFile(directory, "sojourn", ".png");
            Files.write(file, Images.png(drawing, Page.WIDTH, height, 1));
            // Gephi saves a picture with the project only if its tag has exactly this form.
            return "<IMG SRC=\"file:" + file.toAbsolutePath() + "\"></IMG>";
        });
        return "<html><body>" + Styles.inlined(body) + "</body></html>";
    }
}
