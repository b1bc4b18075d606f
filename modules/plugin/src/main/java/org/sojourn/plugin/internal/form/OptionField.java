package org.sojourn.plugin.internal.form;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.options.SettingTexts;
import org.sojourn.plugin.internal.state.Inputs;

/** The field of one option. The bundle names it by its flag, and may give it examples or a placeholder. */
final class OptionField extends Field {
    private final Option option;
    private final JComponent control;
    private final Supplier<String> text;

    private OptionField(Option option, JComponent control, Supplier<String> text) {
        this.option = option;
        this.control = control;
        this.text = text;
    }

    static OptionField of(Option option, Context context) {
        String key = option.flag();
        String start = context.text(option);
        String usual = SettingTexts.defaultText(option);
        if (option.isSwitch()) {
            JCheckBox box = TEXTS.named(key, new JCheckBox());
            box.setSelected(Boolean.parseBoolean(start));
            box.addActionListener(event -> context.edited.run());
            return new OptionField(option, box, () -> box.isSelected() ? "true" : "");
        }
        if (!option.choices().isEmpty()) {
            Choice choice = context.choice();
            option.choices().forEach(word -> choice.add(word.equals(usual) ? "" : word, TEXTS.get(key + "." + word)));
            choice.select(start.equals(usual) ? "" : start);
            return new OptionField(option, choice.box(), choice::value);
        }
        boolean namesNode = option == Option.FOCUS || option == Option.ROOT;
        if (namesNode || TEXTS.has(key + ".examples")) {
            List<String> offered = namesNode
                    ? context.nodeNames()
                    : List.of(TEXTS.get(key + ".examples").split(" "));
            JComboBox<String> box = context.editableBox(start.isEmpty() ? usual : start, offered);
            return new OptionField(option, box, () -> Context.typed(box).equals(usual) ? "" : Context.typed(box));
        }
        JTextField field = context.textField(start, TEXTS.has(key + ".empty") ? TEXTS.get(key + ".empty") : usual);
        return new OptionField(option, field, field::getText);
    }

    @Override
    void addTo(Grid grid) {
        if (option.isSwitch()) {
            grid.wideRow(control);
        } else {
            grid.row(TEXTS.label(option.flag(), control), control);
        }
    }

    @Override
    Inputs write(Inputs inputs) {
        return inputs.with(option, text.get());
    }

    @Override
    Optional<String> problem(Review review) {
        return review.problem(option);
    }

    @Override
    String hint(Review review) {
        String key = option.flag() + ".hint";
        return TEXTS.has(key) ? TEXTS.get(key) : "";
    }
}
