package org.sojourn.plugin.internal.ui;

import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.openide.util.NbPreferences;

/** Asks for files and folders, starting in the folder of the last answer. For the Swing thread. */
public final class FileChoosers {
    private static final Texts TEXTS = Texts.of(FileChoosers.class);
    private static final String FOLDER = "lastFolder";
    private static final int HINT_LETTERS = 28;

    private FileChoosers() {}

    /** Asks for files of any name, since formats are known by their content. Returns none if the user cancels. */
    public static List<Path> files(String title, String button, String hint) {
        JFileChooser chooser = titled(title);
        chooser.setMultiSelectionEnabled(true);
        Paragraph beside = new Paragraph(hint, HINT_LETTERS).quiet();
        beside.setBorder(BorderFactory.createEmptyBorder(0, 8, 0, 0));
        chooser.setAccessory(beside);
        return ask(chooser, button).isEmpty()
                ? List.of()
                : Arrays.stream(chooser.getSelectedFiles()).map(File::toPath).collect(Collectors.toList());
    }

    public static Optional<Path> file(String title) {
        return ask(titled(title), TEXTS.get("chooser.import"));
    }

    /** Asks where to write a CSV file, and again before replacing one. A name with no extension gets that of CSV. */
    public static Optional<Path> newCsvFile(String title, String suggestedName) {
        JFileChooser chooser = titled(title);
        chooser.setFileFilter(new FileNameExtensionFilter("CSV", "csv"));
        chooser.setSelectedFile(new File(chooser.getCurrentDirectory(), suggestedName + ".csv"));
        return ask(chooser, TEXTS.get("chooser.export"))
                .map(file -> file.toFile().getName().contains(".") ? file : Path.of(file + ".csv"))
                .filter(file -> !Files.exists(file) || Messages.confirm(TEXTS.get("chooser.replace", file)));
    }

    /** Asks for a folder to write into, which need not exist yet. */
    public static Optional<Path> folder(String title) {
        JFileChooser chooser = titled(title);
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        return ask(chooser, TEXTS.get("chooser.export"));
    }

    private static JFileChooser titled(String title) {
        JFileChooser chooser =
                new JFileChooser(NbPreferences.forModule(FileChoosers.class).get(FOLDER, null));
        chooser.setDialogTitle(title);
        return chooser;
    }

    private static Optional<Path> ask(JFileChooser chooser, String button) {
        Window parent = KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
        if (chooser.showDialog(parent, button) != JFileChooser.APPROVE_OPTION || chooser.getSelectedFile() == null) {
            return Optional.empty();
        }
        File chosen = chooser.getSelectedFile().getAbsoluteFile();
        NbPreferences.forModule(FileChoosers.class).put(FOLDER, Objects.toString(chosen.getParent(), chosen.getPath()));
        return Optional.of(chosen.toPath());
    }
}
