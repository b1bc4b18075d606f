package org.sojourn.plugin.internal.state;

import java.io.IOException;
import org.sojourn.model.Progress;

/** Supplies the report that Gephi's Statistics panel shows and saves. Register it with {@code @ServiceProvider}. */
public interface ReportSource {
    /** Returns HTML that Swing can show. Called off the Swing thread. */
    String html(Run run, Progress progress) throws IOException;
}
