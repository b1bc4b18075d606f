package org.sojourn.report.internal.page;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.report.internal.chart.Bars;
import org.sojourn.report.internal.draw.Drawing;
import org.sojourn.report.internal.draw.Images;
import org.sojourn.report.internal.draw.Pen;
import org.sojourn.report.internal.draw.Theme;
import org.sojourn.report.internal.look.Look;
import org.sojourn.report.internal.table.Cells;
import org.sojourn.report.internal.table.Listing;
import org.sojourn.report.internal.words.Figures;
import org.sojourn.report.internal.words.Headline;
import org.sojourn.result.ResultColumn;

/**
 * A report's content, in the basic HTML that Swing and browsers both show. Every string that it is given is text, and
 * is escaped here.
 */
final class Page {
    /** The width of pictures, which Gephi's report window shows without scrolling sideways. */
    static final int WIDTH = 640;

    /** Turns a drawing into an image tag. */
    interface Illustrator {
        String tag(Drawing drawing, int height) throws IOException;
    }

    private interface Block {
        String html(Illustrator illustrator) throws IOException;
    }

    private final List<Block> blocks = new ArrayList<>();
    private final boolean canDraw = Images.canDraw();

    /** Also escapes colons, since Gephi strips "file:" from a report that it saves. */
    static String escaped(String text) {
        StringBuilder html = new StringBuilder();
        text.codePoints().forEach(letter -> {
            if (letter < ' ' || (letter >= 0xd800 && letter <= 0xdfff) || letter == 0xfffe || letter == 0xffff) {
                html.append(' ');
            } else if ("<>&\"':".indexOf(letter) >= 0 || (letter > '~' && letter < 0x10000)) {
                html.append("&#").append(letter).append(';');
            } else {
                html.appendCodePoint(letter);
            }
        });
        return html.toString();
    }

    private static String element(String tag, String style, String text) {
        return "<" + tag + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">" + escaped(text) + "</" + tag + ">";
    }

    private void add(String html) {
        blocks.add(illustrator -> html);
    }

    boolean canDraw() {
        return canDraw;
    }

    void title(String text) {
        add(element("h1", "", text));
    }

    void heading(String text) {
        add(element("h2", "", text));
    }

    /** Adds a paragraph of second rank. */
    void note(String text) {
        add(element("p", "note", text));
    }

    /** Adds a heading and its items, unless there are none. */
    void list(String heading, List<String> items) {
        if (!items.isEmpty()) {
            heading(heading);
            add(items.stream().map(item -> element("li", "", item)).collect(Collectors.joining("\n", "<ul>", "</ul>")));
        }
    }

    void headlines(List<Headline> headlines) {
        add(headlines.stream()
                .map(headline -> "<td class=\"tile\" width=\"" + 100 / headlines.size() + "%\">"
                        + element("div", headline.isAlarming() ? "trouble" : "figure", headline.figure())
                        + element("div", "note", headline.caption()) + "</td>")
                .collect(Collectors.joining(
                        "", "<table class=\"tiles\" width=\"100%\" cellspacing=\"3\"><tr>", "</tr></table>")));
    }

    void picture(Drawing drawing, int height) {
        if (canDraw) {
            blocks.add(illustrator -> "<p>" + illustrator.tag(drawing, height) + "</p>");
        }
    }

    void bars(Bars bars) {
        if (canDraw) {
            picture(bars, bars.height(Pen.measuring(Images.FONT), WIDTH));
        }
    }

    /** Adds a heading and a table, unless the listing is empty. */
    void table(String heading, Listing listing) {
        if (listing.size() > 0 && !listing.columns().isEmpty()) {
            heading(heading);
            table(listing);
        }
    }

    void table(Listing listing) {
        List<String> headings = new ArrayList<>(List.of(listing.subject()));
        listing.columns().forEach(column -> headings.add(Cells.heading(column)));
        List<List<String>> rows = new ArrayList<>();
        for (int position = 0; position < listing.size(); position++) {
            List<String> cells = new ArrayList<>();
            String remark = listing.remark(position);
            cells.add("<td align=\"left\">" + escaped(listing.name(position))
                    + (remark.isEmpty() ? "" : " " + element("span", "alarm", remark)) + "</td>");
            for (ResultColumn column : listing.columns()) {
                cells.add(cell(column, listing.row(position)));
            }
            rows.add(cells);
        }
        grid(headings, rows);
    }

    private static String cell(ResultColumn column, int row) {
        return cell(
                Figures.cell(column, row),
                Look.loadColor(column, row)
                        .map(color -> Theme.blend(Color.WHITE, color, 0.35))
                        .orElse(null));
    }

    private static String cell(String text, @Nullable Color shade) {
        return "<td align=\"right\" nowrap"
                + (shade == null ? "" : String.format(Locale.ROOT, " bgcolor=\"#%06x\"", shade.getRGB() & 0xffffff))
                + ">" + escaped(text) + "</td>";
    }

    /** Adds a table of texts, with a name first in each row. The last cell of each flagged row is shaded. */
    void table(List<String> headings, List<List<String>> rows, IntPredicate flagged) {
        Color shade = Theme.blend(Color.WHITE, Theme.PAPER.series(1), 0.3);
        List<List<String>> html = new ArrayList<>();
        for (List<String> row : rows) {
            List<String> cells = new ArrayList<>(List.of("<td align=\"left\">" + escaped(row.get(0)) + "</td>"));
            for (int i = 1; i < row.size(); i++) {
                cells.add(cell(row.get(i), i == row.size() - 1 && flagged.test(html.size()) ? shade : null));
            }
            html.add(cells);
        }
        grid(headings, html);
    }

    private void grid(List<String> headings, List<List<String>> rows) {
        StringBuilder html = new StringBuilder("<table width=\"100%\" cellspacing=\"0\" cellpadding=\"3\"><tr>");
        for (int i = 0; i < headings.size(); i++) {
            html.append(i == 0 ? "<th align=\"left\">" : "<th align=\"right\">")
                    .append(escaped(headings.get(i)))
                    .append("</th>");
        }
        html.append("</tr>\n");
        rows.forEach(row -> html.append("<tr>").append(String.join("", row)).append("</tr>\n"));
        add(html.append("</table>").toString());
    }

    String html(Illustrator illustrator) throws IOException {
        StringBuilder html = new StringBuilder();
        for (Block block : blocks) {
            html.append(block.html(illustrator)).append('\n');
        }
        return html.toString();
    }
}
