package org.sojourn.formats.internal.write;

import java.nio.charset.StandardCharsets;

/**
 * Writes numbers briefly, so that they read back exactly, in about half the time of {@link Double#toString}.
 *
 * <p>The value is scaled to 17 digits in twice the precision of a double. Its last one or two digits are dropped when
 * that moves it by less than half the distance to the next double.
 */
final class Decimals {
    /** The most bytes that a number takes. */
    static final int LONGEST = 32;

    private static final int DIGITS = 17;
    private static final int LARGEST_EXACT_POWER = 22;
    /** Powers of ten as exact sums of two doubles. */
    private static final double[] HIGH = new double[2 * LARGEST_EXACT_POWER + 1];

    private static final double[] LOW = new double[HIGH.length];

    static {
        HIGH[0] = 1;
        for (int k = 1; k < HIGH.length; k++) {
            double left = HIGH[Math.min(k - 1, LARGEST_EXACT_POWER)];
            double right = k <= LARGEST_EXACT_POWER ? 10 : HIGH[k - LARGEST_EXACT_POWER];
            HIGH[k] = left * right;
            LOW[k] = productError(left, right);
        }
    }

    private Decimals() {}

    static String text(double value) {
        byte[] bytes = new byte[LONGEST];
        return new String(bytes, 0, write(value, bytes, 0), StandardCharsets.US_ASCII);
    }

    /** Writes a finite number at a position, and returns the position after it. */
    static int write(double value, byte[] out, int position) {
        int at = position;
        if (value < 0) {
            out[at++] = '-';
        }
        double size = Math.abs(value);
        if (size < 1e15 && size == Math.rint(size)) {
            return digits((long) size, length((long) size), out, at);
        }
        if (size < 1e-26 || size >= 1e15) {
            byte[] bytes = Double.toString(size).replace('E', 'e').getBytes(StandardCharsets.US_ASCII);
            System.arraycopy(bytes, 0, out, at, bytes.length);
            return at + bytes.length;
        }
        int shift = DIGITS - 1 - (int) Math.floor(Math.getExponent(size) * 0.30102999566398);
        if (size * HIGH[shift] >= 1e17) {
            shift--;
        }
        long digits = shortest(size, shift);
        while (digits % 10_000 == 0) {
            digits /= 10_000;
            shift -= 4;
        }
        while (digits % 10 == 0) {
            digits /= 10;
            shift--;
        }
        return place(digits, shift, out, at);
    }

    private static long shortest(double size, int shift) {
        double high = size * HIGH[shift];
        double low = productError(size, HIGH[shift]) + size * LOW[shift];
        long nearest = (long) high + (long) Math.rint(low);
        double excess = low - Math.rint(low);
        // The gap below is the smaller one at a power of two; the margin covers the rounding of this very test.
        double allowed = (size - Math.nextDown(size)) * HIGH[shift] * 0.499999;
        long hundreds = (nearest + 50) / 100 * 100;
        if (Math.abs((double) (nearest - hundreds) + excess) < allowed) {
            return hundreds;
        }
        long tens = (nearest + (excess < 0 ? 4 : 5)) / 10 * 10;
        return Math.abs((double) (nearest - tens) + excess) < allowed ? tens : nearest;
    }

    /** Returns what rounding takes from a product, by Dekker's splitting: Math.fma is very slow on some processors. */
    private static double productError(double a, double b) {
        double aHigh = upperHalf(a);
        double bHigh = upperHalf(b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
    }

    private static double upperHalf(double value) {
        double spread = value * 134217729.0;
        return spread - (spread - value);
    }

    /** Writes digits / 10^decimals, which is no whole number. */
    private static int place(long digits, int decimals, byte[] out, int at) {
        int length = length(digits);
        int whole = length - decimals;
        if (whole <= 0 && whole > -5) {
            out[at] = '0';
            out[at + 1] = '.';
            return digits(digits, decimals, out, at + 2);
        }
        int before = Math.max(whole, 1);
        int end = digits(digits, length, out, at + 1);
        System.arraycopy(out, at + 1, out, at, before);
        out[at + before] = '.';
        if (whole > 0) {
            return end;
        }
        end -= length == 1 ? 1 : 0;
        out[end] = 'e';
        out[end + 1] = '-';
        return digits(1L - whole, 2, out, end + 2);
    }

    private static int length(long digits) {
        int length = 1;
        for (long limit = 10; length < 19 && digits >= limit; limit *= 10) {
            length++;
        }
        return length;
    }

    private static int digits(long digits, int length, byte[] out, int at) {
        long rest = digits;
        int end = at + length;
        // Two digits at a time halves the chain of divisions, each of which waits for the last.
        for (; end - at >= 2; end -= 2) {
            int pair = (int) (rest % 100);
            rest /= 100;
            out[end - 2] = (byte) ('0' + pair / 10);
            out[end - 1] = (byte) ('0' + pair % 10);
        }
        if (end > at) {
            out[at] = (byte) ('0' + rest);
        }
        return at + length;
    }
}
