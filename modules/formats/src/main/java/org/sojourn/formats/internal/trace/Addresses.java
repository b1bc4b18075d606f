package org.sojourn.formats.internal.trace;

import java.util.regex.Pattern;

/** Tells addresses by their spelling alone, so that no name is ever looked up. */
final class Addresses {
    private static final Pattern ADDRESS =
            Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\p{XDigit}{0,4}:[\\p{XDigit}:.]{1,45}(%\\w+)?");
    private static final Pattern PRIVATE = Pattern.compile("(?i)(::ffff:)?("
            + "(0|10|127)\\.\\d+|192\\.168|169\\.254|172\\.(1[6-9]|2\\d|3[01])|198\\.1[89]"
            + "|100\\.(6[4-9]|[7-9]\\d|1[01]\\d|12[0-7]))\\.\\d+\\.\\d+|192\\.0\\.0\\.\\d+"
            + "|(f[cd]\\p{XDigit}{2}|fe[89a-f]\\p{XDigit}):.*|::1"
            // A name that only a home network knows, which mtr shows in place of the address.
            + "|[^.:]+|.*\\.(local|lan|home|localdomain|internal|home\\.arpa)|fritz\\.box");

    private Addresses() {}

    static boolean isAddress(String text) {
        return ADDRESS.matcher(text).matches();
    }

    /** Whether many networks use this address or name, each for a machine of its own. */
    static boolean isPrivate(String address) {
        return PRIVATE.matcher(address).matches();
    }
}
