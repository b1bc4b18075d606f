package org.sojourn.plugin.internal.samples;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.sojourn.plugin.internal.look.FirstView;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.task.Tasks;
import org.sojourn.plugin.internal.ui.Menus;
import org.sojourn.plugin.internal.ui.Messages;

/** The items of Plugins > Sojourn > Samples. */
public final class SampleActions implements ActionListener {
    private static final String PATH = Menus.PATH + "/Samples";

    private final Sample sample;

    private SampleActions(Sample sample) {
        this.sample = sample;
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.samples.twoPaths")
    @ActionRegistration(displayName = "#two-paths")
    @ActionReference(path = PATH, position = 100)
    public static ActionListener twoPaths() {
        return new SampleActions(Sample.TWO_PATHS);
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.samples.backbone")
    @ActionRegistration(displayName = "#backbone")
    @ActionReference(path = PATH, position = 200)
    public static ActionListener backbone() {
        return new SampleActions(Sample.BACKBONE);
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.samples.clinic")
    @ActionRegistration(displayName = "#clinic")
    @ActionReference(path = PATH, position = 300)
    public static ActionListener clinic() {
        return new SampleActions(Sample.CLINIC);
    }

    @ActionID(category = Menus.CATEGORY, id = "org.sojourn.samples.sensorTree")
    @ActionRegistration(displayName = "#sensor-tree")
    @ActionReference(path = PATH, position = 400)
    public static ActionListener sensorTree() {
        return new SampleActions(Sample.SENSOR_TREE);
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        Tasks.run(
                Sample.TEXTS.get("task"),
                progress -> {
                    WorkspaceState state = sample.open();
                    FirstView.show(state.workspace());
                    return state;
                },
                state -> Messages.status(Sample.TEXTS.get(sample.key() + ".about")));
    }
}
