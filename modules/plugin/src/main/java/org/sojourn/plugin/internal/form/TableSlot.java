package org.sojourn.plugin.internal.form;

import java.util.Optional;
import javax.swing.JButton;
import org.jspecify.annotations.Nullable;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.plugin.internal.state.InputTable;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.table.TableEditor;

/** One of the workspace's tables while the dialog is open, with the button that edits it. */
final class TableSlot {
    private final InputTable kind;
    private final JButton button;
    private @Nullable Table table;

    TableSlot(InputTable kind, Context context, Runnable changed) {
        this.kind = kind;
        table = context.start.table(kind).orElse(null);
        button = Field.TEXTS.button(
                kind.key() + ".edit",
                () -> TableEditor.edit(kind, table, context.graph, edited -> {
                    table = edited;
                    changed.run();
                    context.edited.run();
                }));
    }

    JButton button() {
        return button;
    }

    Optional<Table> table() {
        return Optional.ofNullable(table);
    }

    Inputs write(Inputs inputs) {
        return inputs.with(kind, table);
    }
}
