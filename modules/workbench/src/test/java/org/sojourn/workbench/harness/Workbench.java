package org.sojourn.workbench.harness;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import org.gephi.graph.api.GraphController;
import org.gephi.graph.api.GraphModel;
import org.gephi.project.api.ProjectController;
import org.openide.awt.Actions;
import org.openide.util.Lookup;
import org.openide.windows.WindowManager;
import org.sojourn.testing.Prerequisites;

/** What a user does with the main window, for tests that run {@link InWorkbench}. */
public final class Workbench {
    private Workbench() {}

    public static JFrame mainWindow() {
        return Swing.get(() -> (JFrame) WindowManager.getDefault().getMainWindow());
    }

    /** Returns the current workspace's graph, waiting for there to be one. */
    public static GraphModel graphModel() {
        return Swing.await("a workspace", Lookup.getDefault().lookup(GraphController.class)::getGraphModel);
    }

    /** Opens a graph file as File &gt; Open does, and waits until it has this many edges. */
    public static GraphModel open(Path file, int edges) {
        Swing.run(() -> Actions.forID("File", "org.gephi.desktop.project.actions.OpenFile")
                .actionPerformed(new ActionEvent(file.toFile(), ActionEvent.ACTION_PERFORMED, "open")));
        GraphController graphs = Lookup.getDefault().lookup(GraphController.class);
        return Swing.await(edges + " edges from " + file, () -> {
            GraphModel model = graphs.getGraphModel();
            return model != null && model.getGraph().getEdgeCount() == edges ? model : null;
        });
    }

    /** Chooses a menu item, such as {@code menu("Plugins", "Sojourn", "Analyze")}, once it is enabled. */
    public static void menu(String... path) {
        JFrame window = mainWindow();
        Swing.press(Swing.await("the enabled menu item " + String.join(" > ", path), () -> {
            JMenuItem item = item(window, path);
            return item != null && item.isEnabled() ? item : null;
        }));
    }

    /** Returns the texts of a menu's items. */
    public static List<String> menuItems(String... path) {
        JFrame window = mainWindow();
        JMenu menu = (JMenu) Swing.await("the menu " + String.join(" > ", path), () -> item(window, path));
        List<String> texts = new ArrayList<>();
        Swing.run(() -> Arrays.stream(children(menu))
                .filter(JMenuItem.class::isInstance)
                .forEach(child -> texts.add(((JMenuItem) child).getText())));
        return texts;
    }

    /** Returns the showing dialog whose title contains this text. */
    public static JDialog dialog(String title) {
        return Swing.await(
                "the dialog '" + title + "'",
                () -> dialogs().stream()
                        .filter(dialog -> String.valueOf(dialog.getTitle()).contains(title))
                        .findFirst()
                        .orElse(null));
    }

    /** Saves the screen as {@code target/screenshots/NAME.png}. */
    public static void screenshot(String name) throws AWTException, IOException {
        Path folder = Files.createDirectories(Prerequisites.repository("modules/workbench/target/screenshots"));
        Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
        ImageIO.write(
                new Robot().createScreenCapture(screen),
                "png",
                folder.resolve(name + ".png").toFile());
    }

    /** Closes every dialog, and the project without saving it. */
    public static void reset() {
        Swing.run(() -> dialogs().forEach(JDialog::dispose));
        Swing.run(Lookup.getDefault().lookup(ProjectController.class)::closeCurrentProject);
        Swing.run(() -> {});
    }

    private static List<JDialog> dialogs() {
        List<JDialog> dialogs = new ArrayList<>();
        for (Window window : Window.getWindows()) {
            if (window instanceof JDialog && window.isShowing()) {
                dialogs.add((JDialog) window);
            }
        }
        return dialogs;
    }

    private static JMenuItem item(JFrame window, String... path) {
        Component[] choices = window.getJMenuBar().getComponents();
        JMenuItem item = null;
        for (String text : path) {
            item = Arrays.stream(choices)
                    .filter(JMenuItem.class::isInstance)
                    .map(JMenuItem.class::cast)
                    .filter(choice -> Swing.reads(choice.getText(), text))
                    .findFirst()
                    .orElse(null);
            choices = item instanceof JMenu ? children((JMenu) item) : new Component[0];
        }
        return item;
    }

    /** The platform fills a menu only when it is selected. */
    private static Component[] children(JMenu menu) {
        menu.setSelected(true);
        Component[] children = menu.getMenuComponents();
        menu.setSelected(false);
        return children;
    }
}
