package org.sojourn.plugin.internal.form;

import java.util.Optional;
import javax.swing.JTextField;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.model.Setting;
import org.sojourn.plugin.internal.state.Inputs;

/** Two options that exclude each other, as a choice between them and one value: scale or load, budget or latency. */
final class EitherField extends Field {
    private final String key;
    private final Option first;
    private final Option second;
    private final Choice which;
    private final JTextField value;

    /** Makes the field. If the bundle has a text for {@code key.neither}, both may be left unset. */
    EitherField(String key, Option first, Option second, Context context) {
        this.key = key;
        this.first = first;
        this.second = second;
        which = context.choice();
        if (TEXTS.has(key + ".neither")) {
            which.add("", TEXTS.get(key + ".neither"));
        }
        value = TEXTS.describe(key + ".value", context.textField("", ""));
        value.getAccessibleContext().setAccessibleName(TEXTS.get("value"));
        for (Option option : new Option[] {first, second}) {
            which.add(option.flag(), TEXTS.get(key + "." + option.flag()));
            if (!context.text(option).isEmpty()) {
                which.select(option.flag());
                value.setText(context.text(option));
            }
        }
        showValue();
        which.onChange(() -> {
            value.setText(TEXTS.has(key(".start")) ? TEXTS.get(key(".start")) : "");
            showValue();
        });
    }

    private String key(String suffix) {
        return key + "." + which.value() + suffix;
    }

    private void showValue() {
        value.setVisible(!which.is(""));
        value.putClientProperty("JTextField.placeholderText", TEXTS.has(key(".empty")) ? TEXTS.get(key(".empty")) : "");
        value.repaint();
    }

    @Override
    void addTo(Grid grid) {
        grid.rowWithDetail(TEXTS.label(key, which.box()), which.box(), value);
    }

    @Override
    Inputs write(Inputs inputs) {
        return inputs.with(first, which.is(first.flag()) ? value.getText() : null)
                .with(second, which.is(second.flag()) ? value.getText() : null);
    }

    @Override
    Optional<String> problem(Review review) {
        return review.problem(first, second);
    }

    @Override
    String hint(Review review) {
        if (!which.is("")) {
            return TEXTS.has(key(".hint")) ? TEXTS.get(key(".hint")) : "";
        }
        return review.settings()
                .map(settings -> settings.find(Setting.LOAD)
                        .map(load -> TEXTS.get("traffic.comesToLoad", load))
                        .orElse(TEXTS.get("traffic.comesToGiven")))
                .orElse("");
    }
}
