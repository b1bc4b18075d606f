package org.sojourn.model;

/** Bad input. The message is meant for the user: it names the place, the value and the cure. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message for the user. */
    public InputException(String message) {
        super(message);
    }

    /** Creates the exception with a message for the user, keeping the failure behind it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
