package org.sojourn.plugin.internal.table;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.openide.util.RequestProcessor;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.formats.internal.write.CsvOutput;
import org.sojourn.formats.internal.write.OutputFolder;
import org.sojourn.plugin.internal.state.InputTable;
import org.sojourn.plugin.internal.task.Tasks;
import org.sojourn.plugin.internal.ui.Dialogs;
import org.sojourn.plugin.internal.ui.FileChoosers;
import org.sojourn.plugin.internal.ui.Messages;
import org.sojourn.plugin.internal.ui.Paragraph;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.plugin.internal.ui.Typing;

/** A dialog that imports, shows, edits and exports one table, and checks it against the graph after each change. */
public final class TableEditor {
    private static final Texts TEXTS = Texts.of(TableEditor.class);
    private static final RequestProcessor CHECKER = new RequestProcessor("Sojourn table");
    private static final int LETTERS = 90;

    private final InputTable kind;
    private final GraphTables graph;
    private final Sheet sheet = new Sheet();
    private final SheetView cells;
    private final Paragraph verdict = new Paragraph("", LETTERS);
    private Consumer<Boolean> soundness = sound -> {};
    private int edits;

    private TableEditor(InputTable kind, GraphTables graph) {
        this.kind = kind;
        this.graph = graph;
        cells = TEXTS.describe("cells", new SheetView(sheet, graph));
    }

    /** Shows the dialog. If it is closed with OK after a change, passes on the new table: null if it has no rows. */
    public static void edit(InputTable kind, @Nullable Table table, GraphTables graph, Consumer<@Nullable Table> then) {
        TableEditor editor = new TableEditor(kind, graph);
        editor.load(table == null ? editor.emptyTable() : table);
        editor.sheet.addTableModelListener(event -> {
            editor.edits++;
            editor.check();
        });
        editor.check();
        boolean accepted = Dialogs.ask(editor.text("title"), editor.panel(), enable -> editor.soundness = enable);
        editor.cells.stopEditing();
        if (accepted && editor.edits > 0) {
            then.accept(editor.sheet.isEmpty() ? null : editor.sheet.toTable());
        }
    }

    private String text(String key, Object... arguments) {
        return TEXTS.get(kind.key() + "." + key, arguments);
    }

    private Table emptyTable() {
        return new Table(text("name"));
    }

    private JComponent panel() {
        JTextField find = new JTextField(12);
        Typing.watch(find, () -> cells.showOnly(find.getText()));
        JPanel buttons = new JPanel(new GridLayout(0, 1, 0, 6));
        buttons.add(TEXTS.button("import", this::importFile));
        buttons.add(TEXTS.button("export", this::exportFile));
        buttons.add(TEXTS.button("remove", cells::removeSelected));
        buttons.add(TEXTS.button("clear", () -> load(emptyTable())));
        buttons.add(TEXTS.label("find", find));
        buttons.add(find);
        JPanel side = new JPanel(new BorderLayout());
        side.add(buttons, BorderLayout.NORTH);
        verdict.setRows(3);
        JPanel panel = new JPanel(new BorderLayout(8, 8));
        panel.setBorder(BorderFactory.createEmptyBorder(12, 12, 0, 12));
        panel.add(new Paragraph(text("about"), LETTERS), BorderLayout.NORTH);
        panel.add(new JScrollPane(cells), BorderLayout.CENTER);
        panel.add(side, BorderLayout.EAST);
        panel.add(verdict, BorderLayout.SOUTH);
        return panel;
    }

    private void load(Table table) {
        cells.load(table, TableKinds.furtherColumns(kind, table));
    }

    private void importFile() {
        FileChoosers.file(text("import"))
                .ifPresent(file -> Tasks.run(
                        text("import"), progress -> TableKinds.read(kind, Source.of(file), graph), this::load));
    }

    private void exportFile() {
        cells.stopEditing();
        Table table = sheet.toTable();
        if (sheet.isEmpty()) {
            Messages.info(TEXTS.get("export.empty"));
            return;
        }
        FileChoosers.newCsvFile(text("export"), kind.key())
                .ifPresent(file -> Tasks.run(text("export"), progress -> write(table, file), Messages::status));
    }

    private static String write(Table table, Path file) {
        new OutputFolder(file.resolveSibling(""), List.of())
                .write(Map.of(file.toFile().getName(), CsvOutput.of(table)));
        return TEXTS.get("exported", file);
    }

    private void check() {
        int checked = edits;
        Table table = sheet.toTable();
        CHECKER.execute(() -> {
            Runnable show = verdictOn(table);
            SwingUtilities.invokeLater(() -> {
                if (checked == edits) {
                    show.run();
                }
            });
        });
    }

    private Runnable verdictOn(Table table) {
        try {
            List<String> warnings = table.rowCount() == 0 ? List.of() : TableKinds.check(kind, table, graph);
            String words = warnings.isEmpty() ? text("count", table.rowCount()) : String.join("\n", warnings);
            return () -> show(warnings.isEmpty() ? verdict.quiet() : verdict.alarming(), words, true);
        } catch (RuntimeException e) {
            String mistake = Messages.explain(e);
            return () -> show(verdict.alarming(), mistake, false);
        }
    }

    private void show(Paragraph paragraph, String words, boolean sound) {
        paragraph.setName(sound ? "hint" : "mistake");
        paragraph.setText(words);
        soundness.accept(sound);
    }
}
