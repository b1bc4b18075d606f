package org.sojourn.plugin.internal.importing;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.prefs.Preferences;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JFileChooser;
import org.openide.util.NbPreferences;
import org.openide.windows.WindowManager;
import org.sojourn.plugin.internal.ui.Paragraph;
import org.sojourn.plugin.internal.ui.Texts;

/** Asks for files of any name, since formats are known by their content. */
final class Chooser {
    private static final Texts TEXTS = Texts.of(Chooser.class);
    private static final String FOLDER = "importFolder";

    private Chooser() {}

    /** Returns the chosen files: none if the user cancels. The key starts those of the dialog's texts. */
    static List<Path> choose(String key) {
        Preferences preferences = NbPreferences.forModule(Chooser.class);
        JFileChooser chooser = new JFileChooser(preferences.get(FOLDER, null));
        chooser.setDialogTitle(TEXTS.get(key + ".title"));
        chooser.setMultiSelectionEnabled(true);
        Paragraph hint = new Paragraph(TEXTS.get(key + ".hint"), 28).quiet();
        hint.setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 0));
        chooser.setAccessory(hint);
        if (chooser.showDialog(WindowManager.getDefault().getMainWindow(), TEXTS.get(key + ".button"))
                != JFileChooser.APPROVE_OPTION) {
            return List.of();
        }
        preferences.put(FOLDER, chooser.getCurrentDirectory().getPath());
        return Arrays.stream(chooser.getSelectedFiles()).map(File::toPath).collect(Collectors.toList());
    }
}
