package org.sojourn.plugin.internal.importing;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.sojourn.formats.internal.draft.Gaps;
import org.sojourn.formats.internal.read.PickedFiles;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.look.FirstView;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.task.Tasks;
import org.sojourn.plugin.internal.ui.FileChoosers;
import org.sojourn.plugin.internal.ui.Menus;
import org.sojourn.plugin.internal.ui.Texts;

/** Plugins > Sojourn > Import topology…: one network from any number of files, without Gephi's import dialog. */
@ActionID(category = Menus.CATEGORY, id = "org.sojourn.importTopology")
@ActionRegistration(displayName = "#ImportTopology")
@ActionReference(path = Menus.PATH, position = 3000)
public final class ImportTopology implements ActionListener {
    private static final Texts TEXTS = Texts.of(ImportTopology.class);

    @Override
    public void actionPerformed(ActionEvent event) {
        List<Path> files =
                FileChoosers.files(TEXTS.get("import.title"), TEXTS.get("import.button"), TEXTS.get("import.hint"));
        if (!files.isEmpty()) {
            Tasks.run(
                    TEXTS.get("import.task", files.get(0).getFileName()),
                    progress -> open(files, progress),
                    Runnable::run);
        }
    }

    /** Opens the network, and returns what shows its account. */
    private static Runnable open(List<Path> files, Progress progress) {
        GraphTables graph = PickedFiles.read(files.stream().map(Source::of).collect(Collectors.toList()));
        progress.checkCancelled();
        WorkspaceState state = WorkspaceState.of(Workspaces.open(graph, progress));
        FirstView.show(state.workspace());
        Gaps gaps = Gaps.of(graph);
        return () -> AccountDialog.show(state, graph, gaps);
    }
}
