package org.sojourn.plugin.internal.importing;

import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.Mnemonics;
import org.sojourn.formats.internal.draft.Gaps;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.role.Values;
import org.sojourn.formats.internal.role.Wording;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.model.InputException;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.task.Tasks;
import org.sojourn.plugin.internal.ui.Messages;
import org.sojourn.plugin.internal.ui.Paragraph;
import org.sojourn.plugin.internal.ui.Scrolling;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.plugin.internal.ui.Typing;

/** The account of an import, with the offer of a default where only some links have a speed or a length. */
final class AccountDialog {
    private static final Texts TEXTS = Texts.of(AccountDialog.class);
    private static final int LETTERS = 76;
    private static final int TALLEST = 360;
    private static final int GAP = 6;

    private final JPanel panel = new JPanel(new GridBagLayout());
    private final JTextField speed = new JTextField(10);
    private final JTextField delay = new JTextField(10);
    private final Paragraph mistake = new Paragraph(" ", LETTERS).alarming();
    private final DialogDescriptor descriptor;
    private int row;

    private AccountDialog(WorkspaceState state, GraphTables graph, Gaps gaps) {
        Object[] buttons = {NotifyDescriptor.OK_OPTION};
        descriptor = new DialogDescriptor(
                panel,
                TEXTS.get("account.title", graph.name()),
                false,
                buttons,
                buttons[0],
                DialogDescriptor.DEFAULT_ALIGN,
                null,
                event -> {
                    if (NotifyDescriptor.OK_OPTION.equals(event.getSource())) {
                        applyDefaults(state);
                    }
                });
        descriptor.setClosingOptions(null);
        panel.setName("account");
        panel.setBorder(BorderFactory.createEmptyBorder(2 * GAP, 2 * GAP, 0, 2 * GAP));
        addWide(Scrolling.atMost(TALLEST, sentences(graph.notes(), graph.warnings())));
        if (gaps.missingSpeeds() + gaps.missingLengths() > 0) {
            addWide(new Paragraph(TEXTS.get("account.offer"), LETTERS));
            offer("account.speed", speed, gaps.missingSpeeds());
            offer("account.delay", delay, gaps.missingLengths());
            mistake.setName("account.mistake");
            addWide(mistake);
        }
    }

    /** Shows the dialog without blocking the window, so that the map can be looked at before answering. */
    static void show(WorkspaceState state, GraphTables graph, Gaps gaps) {
        DialogDisplayer.getDefault()
                .createDialog(new AccountDialog(state, graph, gaps).descriptor)
                .setVisible(true);
    }

    private static JPanel sentences(List<String> notes, List<String> warnings) {
        JPanel list = new JPanel(new GridBagLayout());
        for (int i = 0; i < notes.size(); i++) {
            Paragraph sentence = new Paragraph(notes.get(i), LETTERS);
            if (i == 0) {
                sentence.setFont(sentence.getFont().deriveFont(Font.BOLD));
            }
            list.add(warnings.contains(notes.get(i)) ? sentence.alarming() : sentence, cell(0, i, 1));
        }
        return list;
    }

    private static GridBagConstraints cell(int column, int line, int width) {
        return new GridBagConstraints(
                column,
                line,
                width,
                1,
                column + width == 3 ? 1 : 0,
                0,
                GridBagConstraints.LINE_START,
                GridBagConstraints.HORIZONTAL,
                new Insets(0, 0, GAP, GAP),
                0,
                0);
    }

    private void addWide(JComponent component) {
        panel.add(component, cell(0, row++, 3));
    }

    private void offer(String key, JTextField field, int links) {
        if (links == 0) {
            return;
        }
        JLabel label = TEXTS.label(key, field);
        Mnemonics.setLocalizedText(label, TEXTS.get(key, Wording.count(links, "link")));
        panel.add(label, cell(0, row, 1));
        panel.add(field, cell(1, row, 1));
        panel.add(new Paragraph(TEXTS.get(key + ".example"), LETTERS / 4).quiet(), cell(2, row++, 1));
        Typing.watch(field, this::check);
    }

    private void check() {
        try {
            value(speed, Role.EDGE_CAPACITY);
            value(delay, Role.EDGE_DELAY);
            mistake.setText(" ");
            descriptor.setValid(true);
        } catch (InputException e) {
            mistake.setText(e.getMessage());
            descriptor.setValid(false);
        }
    }

    /** Returns a field's value in its role's bare unit, or NaN if it is empty. */
    private static double value(JTextField field, Role role) {
        String text = field.getText().strip();
        return text.isEmpty()
                ? Double.NaN
                : Values.parse(TEXTS.get(field.getName() + ".name"), text, role.dimension(), role.range());
    }

    private void applyDefaults(WorkspaceState state) {
        if (!speed.getText().isBlank()) {
            Inputs inputs = state.inputs();
            state.setInputs(inputs.withOptions(inputs.options()
                    .withDefault(Role.EDGE_CAPACITY, speed.getText().strip())));
        }
        // Not as a default too: that would also replace the delays that coordinates give.
        double milliseconds = value(delay, Role.EDGE_DELAY);
        if (!Double.isNaN(milliseconds)) {
            Tasks.run(
                    TEXTS.get("account.task"),
                    progress -> TableLoader.fillDelays(state, milliseconds),
                    Messages::status);
        }
    }
}
