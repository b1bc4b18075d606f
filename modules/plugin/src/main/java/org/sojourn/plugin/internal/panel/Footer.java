package org.sojourn.plugin.internal.panel;

import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import org.sojourn.plugin.internal.export.ReportActions;
import org.sojourn.plugin.internal.ui.Messages;
import org.sojourn.plugin.internal.view.Scene;
import org.sojourn.plugin.internal.view.Viewer;

/** Keep as baseline, the report and export. */
final class Footer implements Part {
    private final JToggleButton baseline = Controls.toggle(TEXTS.named("baseline", new JToggleButton()));
    private final JButton report = Controls.button("report", ReportActions.showReport());
    private final JButton export = Controls.button("export", ReportActions.exportResults());
    private final JPanel row = Controls.row(baseline, report, export);
    private Optional<Viewer> viewer = Optional.empty();

    Footer() {
        baseline.addActionListener(event -> viewer.ifPresent(shown -> {
            if (baseline.isSelected()) {
                shown.keepBaseline();
                Messages.status(TEXTS.get("baseline.kept"));
            } else {
                shown.dropBaseline();
            }
        }));
    }

    @Override
    public JComponent component() {
        return row;
    }

    @Override
    public void show(Viewer shownBy, Scene scene) {
        viewer = Optional.of(shownBy);
        baseline.setSelected(shownBy.hasBaseline());
        TEXTS.named(shownBy.hasBaseline() ? "dropBaseline" : "baseline", baseline);
        report.setEnabled(scene.answer().isPresent());
        export.setEnabled(scene.answer().isPresent());
    }
}
