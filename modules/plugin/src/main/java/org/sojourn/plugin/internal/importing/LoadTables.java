package org.sojourn.plugin.internal.importing;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.sojourn.formats.internal.csv.CsvTables;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.task.Tasks;
import org.sojourn.plugin.internal.ui.FileChoosers;
import org.sojourn.plugin.internal.ui.Menus;
import org.sojourn.plugin.internal.ui.Messages;
import org.sojourn.plugin.internal.ui.Texts;

/** Plugins > Sojourn > Load node or edge table…: adds the columns of CSV files to the open graph. */
@ActionID(category = Menus.CATEGORY, id = "org.sojourn.loadTables")
@ActionRegistration(displayName = "#LoadTables")
@ActionReference(path = Menus.PATH, position = 3100)
public final class LoadTables implements ActionListener {
    private static final Texts TEXTS = Texts.of(LoadTables.class);

    @Override
    public void actionPerformed(ActionEvent event) {
        ask();
    }

    static void ask() {
        Optional<WorkspaceState> state = WorkspaceState.current()
                .filter(open -> open.graphModel().getGraph().getNodeCount() > 0);
        if (state.isEmpty()) {
            Messages.info(TEXTS.get("load.noGraph"));
            return;
        }
        List<Path> files =
                FileChoosers.files(TEXTS.get("load.title"), TEXTS.get("load.button"), TEXTS.get("load.hint"));
        if (!files.isEmpty()) {
            Tasks.run(
                    TEXTS.get("load.title"),
                    progress -> {
                        List<Table> tables = files.stream()
                                .map(Source::of)
                                .map(CsvTables::read)
                                .collect(Collectors.toList());
                        progress.checkCancelled();
                        return TableLoader.load(state.get(), tables);
                    },
                    Messages::info);
        }
    }
}
