package org.sojourn.plugin.internal.filter;

import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.sojourn.plugin.internal.state.WorkspaceState;

/** A filter with a least percentage. */
public abstract class PercentFilter extends SojournFilter {
    /** An analysis scaled to a load of 80 % may miss it in the last digit. */
    private static final double ROUNDING = 1e-9;

    private volatile double percent;

    PercentFilter(String key, WorkspaceState state, double percent) {
        super(key, state);
        this.percent = percent;
    }

    final boolean isEnough(double fraction) {
        return fraction >= percent / 100 - ROUNDING;
    }

    final JSpinner percentSpinner() {
        JSpinner spinner = new JSpinner(new SpinnerNumberModel(Double.valueOf(percent), 0.0, null, 5.0));
        spinner.addChangeListener(event -> change("percent", spinner.getValue()));
        return spinner;
    }

    public final Double getPercent() {
        return percent;
    }

    public final void setPercent(Double value) {
        percent = value;
    }
}
