package org.sojourn.plugin.internal.samples;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.topology.Topologies;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.importing.Workspaces;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.ui.Texts;

/** The networks of {@code src/samples}. */
enum Sample {
    TWO_PATHS,
    BACKBONE,
    CLINIC,
    SENSOR_TREE;

    static final Texts TEXTS = Texts.of(Sample.class);

    /** Returns its name in the bundle, and its file's without the extension. */
    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Opens it in a new workspace. Not for the Swing thread. */
    WorkspaceState open() throws IOException {
        String file = key() + ".json";
        try (InputStream stream =
                Objects.requireNonNull(Sample.class.getResourceAsStream("/org/sojourn/samples/" + file))) {
            Source source = Source.of(file, stream.readAllBytes());
            WorkspaceState state = WorkspaceState.of(
                    Workspaces.open(Topologies.read(List.of(source)), TEXTS.get(key() + ".name"), Progress.NONE));
            if (this == CLINIC) {
                state.setInputs(state.inputs().with(Option.TIME_UNIT, "min"));
            }
            return state;
        }
    }
}
