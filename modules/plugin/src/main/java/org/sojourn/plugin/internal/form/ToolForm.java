package org.sojourn.plugin.internal.form;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.openide.awt.Mnemonics;
import org.openide.util.RequestProcessor;
import org.sojourn.plugin.internal.graph.GraphSnapshot;
import org.sojourn.plugin.internal.run.Tool;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.ui.Dialogs;
import org.sojourn.plugin.internal.ui.Paragraph;
import org.sojourn.plugin.internal.ui.Scrolling;
import org.sojourn.plugin.internal.ui.Texts;

/** The content of a tool's dialog. Each edit is reviewed in the background, and mistakes appear beside their field. */
public final class ToolForm {
    private static final Texts TEXTS = Texts.of(ToolForm.class);
    private static final RequestProcessor REVIEWER = new RequestProcessor("Sojourn dialog");
    private static final int PAUSE_IN_TYPING_MS = 200;
    private static final int LETTERS = 76;
    /** Up to this many nodes and edges, the first review is quick enough to make before the dialog shows. */
    private static final int SMALL = 20_000;
    /** The height of the window's title, the buttons and this form's fixed parts. */
    private static final int SURROUNDINGS = 150;

    private final Tool tool;
    private final Context context;
    private final Pages pages;
    private final JPanel panel = new JPanel(new BorderLayout(0, 6));
    private final JTabbedPane tabs = new JTabbedPane();
    private final JButton moreButton;
    private final Paragraph changed = new Paragraph("", LETTERS / 2).quiet();
    private final Remark verdict = new Remark();
    private final Timer pause = new Timer(PAUSE_IN_TYPING_MS, event -> startReview());
    private Consumer<Boolean> soundness = sound -> {};
    private boolean sound = true;
    private int edits;

    public ToolForm(Tool tool, GraphSnapshot snapshot, Inputs start) {
        this.tool = tool;
        pause.setRepeats(false);
        context = new Context(snapshot.tables(), start, this::edited);
        pages = new Pages(tool, context);
        moreButton = TEXTS.button("more", () -> showMore(!tabs.isVisible()));
        assemble(snapshot);
        pause.stop();
        if (snapshot.nodes().size() + snapshot.edges().size() <= SMALL) {
            show(new Review(tool, context.graph, inputs()));
        } else {
            startReview();
        }
    }

    private void assemble(GraphSnapshot snapshot) {
        pages.more.forEach((key, grid) -> {
            grid.panel().setBorder(BorderFactory.createEmptyBorder(2, 0, 4, 0));
            tabs.addTab(TEXTS.get(key), null, grid.panel(), TEXTS.get(key + ".tip"));
        });
        tabs.setName("pages");
        tabs.setVisible(false);
        JPanel buttonRow = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 8));
        // After a click on it, Enter still means OK.
        moreButton.setRequestFocusEnabled(false);
        buttonRow.add(moreButton);
        buttonRow.add(Box.createHorizontalStrut(8));
        buttonRow.add(changed);
        changed.setName("changed");
        JComponent body = stack(pages.first.panel(), stack(buttonRow, tabs));
        body.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, 8));
        int tallest = Dialogs.usableScreen().height - SURROUNDINGS;
        panel.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 4));
        panel.add(new Paragraph(introduction(snapshot), LETTERS), BorderLayout.NORTH);
        panel.add(Scrolling.atMost(tallest, body), BorderLayout.CENTER);
        panel.add(verdict, BorderLayout.SOUTH);
    }

    private static JComponent stack(JComponent top, JComponent bottom) {
        JPanel both = new JPanel(new BorderLayout());
        both.add(top, BorderLayout.NORTH);
        both.add(bottom, BorderLayout.CENTER);
        return both;
    }

    private String introduction(GraphSnapshot snapshot) {
        String size =
                TEXTS.get("size", snapshot.nodes().size(), snapshot.edges().size());
        boolean filtered = snapshot.hiddenNodes() + snapshot.hiddenEdges() > 0;
        return TEXTS.get("about." + tool.key(), filtered ? TEXTS.get("size.filtered", size) : size);
    }

    public JPanel panel() {
        return panel;
    }

    /** Returns what the fields hold now. */
    public Inputs inputs() {
        Inputs inputs = context.start;
        for (Field field : pages.fields()) {
            inputs = field.write(inputs);
        }
        return inputs;
    }

    /** Tells a listener, now and after each review, whether the form is free of mistakes. */
    public void onSoundness(Consumer<Boolean> listener) {
        soundness = listener;
        listener.accept(sound);
    }

    private void edited() {
        edits++;
        pause.restart();
    }

    private void startReview() {
        int reviewed = edits;
        Inputs inputs = inputs();
        REVIEWER.execute(() -> {
            Review review = new Review(tool, context.graph, inputs);
            SwingUtilities.invokeLater(() -> {
                if (reviewed == edits) {
                    show(review);
                }
            });
        });
    }

    private void show(Review review) {
        pages.fields().forEach(field -> field.show(review));
        changed.setText(TEXTS.get("more.changed", pages.changedBehindMore()));
        review.otherProblem()
                .ifPresentOrElse(verdict::showMistake, () -> verdict.showHint(String.join("\n", review.warnings())));
        sound = review.isSound() && !hasMistake(pages.first, review);
        soundness.accept(sound);
        List<Grid> grids = List.copyOf(pages.more.values());
        if (!hasMistake(grids.get(tabs.getSelectedIndex()), review)) {
            grids.stream()
                    .filter(grid -> hasMistake(grid, review))
                    .findFirst()
                    .ifPresent(grid -> tabs.setSelectedComponent(grid.panel()));
        }
        if (!tabs.isVisible() && hasMistake(grids.get(tabs.getSelectedIndex()), review)) {
            showMore(true);
        }
        fitWindow();
    }

    private static boolean hasMistake(Grid grid, Review review) {
        return grid.fields().stream().anyMatch(field -> field.problem(review).isPresent());
    }

    private void showMore(boolean shown) {
        tabs.setVisible(shown);
        Mnemonics.setLocalizedText(moreButton, TEXTS.get(shown ? "less" : "more"));
        fitWindow();
        if (shown) {
            SwingUtilities.invokeLater(() -> tabs.scrollRectToVisible(new Rectangle(tabs.getSize())));
        }
    }

    /** Fits the window's height to the rows that have come or gone, and keeps it on the screen. */
    private void fitWindow() {
        Window window = SwingUtilities.getWindowAncestor(panel);
        if (window != null) {
            panel.invalidate();
            Dimension wanted = window.getPreferredSize();
            Rectangle screen = Dialogs.usableScreen();
            int top = Math.max(screen.y, Math.min(window.getY(), screen.y + screen.height - wanted.height));
            window.setBounds(window.getX(), top, Math.max(window.getWidth(), wanted.width), wanted.height);
            window.validate();
        }
    }
}
