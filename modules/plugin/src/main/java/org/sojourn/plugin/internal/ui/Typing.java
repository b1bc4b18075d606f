package org.sojourn.plugin.internal.ui;

import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;

/** Runs an action on each change to a field's text. */
public final class Typing implements DocumentListener {
    private final Runnable action;

    private Typing(Runnable action) {
        this.action = action;
    }

    public static void watch(JTextComponent field, Runnable action) {
        field.getDocument().addDocumentListener(new Typing(action));
    }

    @Override
    public void insertUpdate(DocumentEvent event) {
        action.run();
    }

    @Override
    public void removeUpdate(DocumentEvent event) {
        action.run();
    }

    @Override
    public void changedUpdate(DocumentEvent event) {
        action.run();
    }
}
