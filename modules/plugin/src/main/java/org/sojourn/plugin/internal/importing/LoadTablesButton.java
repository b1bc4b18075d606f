package org.sojourn.plugin.internal.importing;

import javax.swing.Icon;
import javax.swing.SwingUtilities;
import org.gephi.datalab.spi.ManipulatorUI;
import org.gephi.datalab.spi.general.GeneralActionsManipulator;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.sojourn.plugin.internal.ui.Texts;

/** The button for {@link LoadTables} above the Data Laboratory's table. */
@ServiceProvider(service = GeneralActionsManipulator.class)
public final class LoadTablesButton implements GeneralActionsManipulator {
    private static final Texts TEXTS = Texts.of(LoadTablesButton.class);
    /** The group of Gephi's own Import Spreadsheet, and a place after that. */
    private static final int GROUP = 100;

    private static final int POSITION = 150;

    @Override
    public void execute() {
        SwingUtilities.invokeLater(LoadTables::ask);
    }

    @Override
    public String getName() {
        return TEXTS.get("load.short");
    }

    @Override
    public String getDescription() {
        return TEXTS.get("load.short.tip");
    }

    @Override
    public boolean canExecute() {
        return true;
    }

    @Override
    public @Nullable ManipulatorUI getUI() {
        return null;
    }

    @Override
    public int getType() {
        return GROUP;
    }

    @Override
    public int getPosition() {
        return POSITION;
    }

    @Override
    public @Nullable Icon getIcon() {
        return null;
    }
}
