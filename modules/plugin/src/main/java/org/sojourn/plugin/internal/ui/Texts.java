package org.sojourn.plugin.internal.ui;

import java.text.MessageFormat;
import java.util.ResourceBundle;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.openide.awt.Mnemonics;
import org.openide.util.NbBundle;

/**
 * The texts in a package's {@code Bundle.properties}, and controls named by them. A control's key gives its label,
 * with an ampersand before the mnemonic, and the key followed by {@code .tip} gives its tooltip.
 */
public final class Texts {
    private final ResourceBundle bundle;

    private Texts(ResourceBundle bundle) {
        this.bundle = bundle;
    }

    /** Returns the texts of a class's package. */
    public static Texts of(Class<?> owner) {
        return new Texts(NbBundle.getBundle(owner));
    }

    /** Keeps a label, or a renderer that is one, from taking users' text for HTML. */
    public static <C extends JComponent> C plain(C label) {
        label.putClientProperty("html.disable", true);
        return label;
    }

    public boolean has(String key) {
        return bundle.containsKey(key);
    }

    /** Returns a text; with arguments, it is a {@link MessageFormat} pattern. */
    public String get(String key, Object... arguments) {
        String text = bundle.getString(key);
        return arguments.length == 0 ? text : MessageFormat.format(text, arguments);
    }

    /** Returns a label for a control, and gives both the tooltip. */
    public JLabel label(String key, JComponent control) {
        JLabel label = new JLabel();
        Mnemonics.setLocalizedText(label, get(key));
        label.setLabelFor(control);
        label.setToolTipText(get(key + ".tip"));
        describe(key, control);
        return label;
    }

    public JButton button(String key, Runnable action) {
        JButton button = named(key, new JButton());
        button.addActionListener(event -> action.run());
        return button;
    }

    /** Gives a button or check box its text, mnemonic and tooltip. */
    public <B extends AbstractButton> B named(String key, B button) {
        Mnemonics.setLocalizedText(button, get(key));
        return describe(key, button);
    }

    /** Gives a control its tooltip, and its key as the name by which tests find it. */
    public <C extends JComponent> C describe(String key, C control) {
        control.setName(key);
        control.setToolTipText(get(key + ".tip"));
        return control;
    }
}
