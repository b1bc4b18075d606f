package org.sojourn.workbench.harness;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import javax.swing.AbstractButton;
import javax.swing.JLabel;

/** Finds and drives Swing components from a test's thread. Finding waits until the component is there. */
public final class Swing {
    private static final long PATIENCE_SECONDS = 30;
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(30);

    private Swing() {}

    /** Computes a value on the Swing thread. */
    public static <T> T get(Callable<T> query) {
        FutureTask<T> task = new FutureTask<>(query);
        EventQueue.invokeLater(task);
        try {
            return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new AssertionError(e.getCause().getMessage(), e.getCause());
        } catch (InterruptedException | TimeoutException e) {
            throw new AssertionError("The Swing thread did not answer", e);
        }
    }

    /** Runs a step on the Swing thread and waits for it; the step must not open a modal dialog. */
    public static void run(Runnable step) {
        get(() -> {
            step.run();
            return null;
        });
    }

    /** Asks on the Swing thread until the answer is neither null nor false, and returns it. */
    public static <T> T await(String what, Callable<T> query) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (System.nanoTime() < deadline) {
            T answer = get(query);
            if (answer != null && !Boolean.FALSE.equals(answer)) {
                return answer;
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        throw new AssertionError("Waited " + PATIENCE_SECONDS + " s for " + what);
    }

    /** Returns every component of a type inside a root, in layout order. Call it on the Swing thread. */
    public static <T> List<T> all(Component root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Container) {
            for (Component child : ((Container) root).getComponents()) {
                found.addAll(all(child, type));
            }
        }
        return found;
    }

    /** Returns the first component of a type that passes a test. */
    public static <T> T find(Component root, Class<T> type, Predicate<? super T> test) {
        return find("a " + type.getSimpleName(), root, type, test);
    }

    /** Returns the component with this name, accessible name or label. */
    public static <T extends Component> T named(Component root, Class<T> type, String name) {
        return find(
                type.getSimpleName() + " '" + name + "'",
                root,
                type,
                component -> name.equals(component.getName())
                        || reads(component.getAccessibleContext().getAccessibleName(), name)
                        || all(root, JLabel.class).stream()
                                .anyMatch(label -> label.getLabelFor() == component && reads(label.getText(), name)));
    }

    /** Presses the showing button or check box with this text, once it is enabled. */
    public static void click(Component root, String text) {
        press(find(
                "an enabled button '" + text + "'",
                root,
                AbstractButton.class,
                button -> button.isShowing() && button.isEnabled() && reads(button.getText(), text)));
    }

    /** Returns when the button's action has finished or has opened a modal dialog. */
    static void press(AbstractButton button) {
        EventQueue.invokeLater(() -> button.doClick(0));
        run(() -> {});
    }

    /** Compares texts, ignoring a closing ellipsis or colon. */
    static boolean reads(String shown, String wanted) {
        return bare(Objects.toString(shown, "")).equals(bare(wanted));
    }

    private static String bare(String text) {
        return text.replaceAll("(…|\\.\\.\\.|:)$", "").trim();
    }

    private static <T> T find(String what, Component root, Class<T> type, Predicate<? super T> test) {
        return await(
                what, () -> all(root, type).stream().filter(test).findFirst().orElse(null));
    }
}
