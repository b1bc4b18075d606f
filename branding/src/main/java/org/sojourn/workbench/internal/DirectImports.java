package org.sojourn.workbench.internal;

import java.awt.EventQueue;
import java.io.File;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import javax.swing.JTextArea;
import org.gephi.desktop.importer.api.ImportControllerUI;
import org.gephi.io.importer.api.Container;
import org.gephi.io.importer.api.Database;
import org.gephi.io.importer.api.EdgeMergeStrategy;
import org.gephi.io.importer.api.ImportController;
import org.gephi.io.importer.api.Issue;
import org.gephi.io.importer.spi.DatabaseImporter;
import org.gephi.io.importer.spi.FileImporter;
import org.gephi.io.importer.spi.WizardImporter;
import org.gephi.io.processor.plugin.DefaultProcessor;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.util.Lookup;
import org.openide.util.NbBundle;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.ServiceProvider;

/** Stands in for Gephi's import dialog: each file goes into a workspace of its own, with parallel edges kept. */
@ServiceProvider(service = ImportControllerUI.class)
public final class DirectImports implements ImportControllerUI {
    private static final RequestProcessor WORKER = new RequestProcessor(DirectImports.class);
    private static final int ISSUES_SHOWN = 8;

    @Override
    public ImportController getImportController() {
        return Lookup.getDefault().lookup(ImportController.class);
    }

    @Override
    public void importFile(FileObject fileObject) {
        File file = FileUtil.toFile(fileObject);
        start(file.getName(), () -> {
            if (!getImportController().isFileSupported(file)) {
                throw new IllegalArgumentException(text("Import.unknownFormat"));
            }
            return getImportController().importFile(file);
        });
    }

    @Override
    public void importFiles(FileObject[] fileObjects) {
        for (FileObject fileObject : fileObjects) {
            importFile(fileObject);
        }
    }

    @Override
    public void importStream(InputStream stream, String importerName) {
        importStream(stream, importerName, importerName);
    }

    @Override
    public void importStream(InputStream stream, String streamName, String importerName) {
        start(streamName, () -> getImportController().importFile(stream, importer(importerName)));
    }

    @Override
    public void importFile(Reader reader, String importerName) {
        importFile(reader, importerName, importerName);
    }

    @Override
    public void importFile(Reader reader, String fileName, String importerName) {
        start(fileName, () -> getImportController().importFile(reader, importer(importerName)));
    }

    @Override
    public void importDatabase(Database database, DatabaseImporter importer) {
        importDatabase(importer);
    }

    @Override
    public void importDatabase(DatabaseImporter importer) {
        tell(text("Import.filesOnly"), NotifyDescriptor.INFORMATION_MESSAGE);
    }

    @Override
    public void importWizard(WizardImporter importer) {
        tell(text("Import.filesOnly"), NotifyDescriptor.INFORMATION_MESSAGE);
    }

    private FileImporter importer(String name) {
        FileImporter importer = getImportController().getFileImporter(name);
        if (importer == null) {
            throw new IllegalArgumentException(text("Import.unknownFormat"));
        }
        return importer;
    }

    private void start(String name, Callable<Container> reading) {
        WORKER.execute(() -> {
            try (ProgressHandle progress = ProgressHandle.createHandle(text("Import.progress", name))) {
                progress.start();
                Container container = reading.call();
                // An importer that gives nothing was cancelled, or has itself said why.
                if (container != null) {
                    open(name, container);
                }
            } catch (Exception failure) {
                tell(text("Import.failed", name, innermostMessage(failure)), NotifyDescriptor.ERROR_MESSAGE);
            }
        });
    }

    private void open(String name, Container container) {
        List<String> remarks = remarks(container);
        container.setSource(name);
        container.getLoader().setEdgesMergeStrategy(EdgeMergeStrategy.NO_MERGE);
        getImportController().process(container, new DefaultProcessor(), null);
        if (!remarks.isEmpty()) {
            tell(text("Import.issues", name) + "\n" + String.join("\n", remarks), NotifyDescriptor.WARNING_MESSAGE);
        }
    }

    private static List<String> remarks(Container container) {
        List<String> all = new ArrayList<>();
        for (Issue issue : container.getReport().getIssuesList(Integer.MAX_VALUE)) {
            if (issue.getLevel() == Issue.Level.SEVERE) {
                all.add(issue.getMessage());
            }
        }
        List<String> shown = new ArrayList<>(all.subList(0, Math.min(all.size(), ISSUES_SHOWN)));
        if (all.size() > ISSUES_SHOWN) {
            shown.add(text("Import.moreIssues", all.size() - ISSUES_SHOWN));
        }
        return shown;
    }

    private static String innermostMessage(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null || cause.getMessage() == null
                ? String.valueOf(failure.getMessage())
                : innermostMessage(cause);
    }

    /** A text area, unlike a label, never reads a file's words as HTML. */
    private static void tell(String message, int kind) {
        EventQueue.invokeLater(() -> {
            JTextArea area = new JTextArea(message, 0, 60);
            area.setEditable(false);
            area.setOpaque(false);
            area.setLineWrap(true);
            area.setWrapStyleWord(true);
            area.setSize(area.getPreferredSize());
            DialogDisplayer.getDefault().notify(new NotifyDescriptor.Message(area, kind));
        });
    }

    private static String text(String key, Object... arguments) {
        return NbBundle.getMessage(DirectImports.class, key, arguments);
    }
}
