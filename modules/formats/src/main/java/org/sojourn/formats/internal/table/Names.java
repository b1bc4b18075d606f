package org.sojourn.formats.internal.table;

import java.text.Normalizer;
import java.util.Arrays;

/**
 * Numbers distinct texts in order of first appearance.
 *
 * <p>The characters share one array, so that millions of cells are looked up without making a string of each.
 */
public final class Names {
    private char[] pool = new char[64];
    private int[] ends = new int[9];
    /** Open addressing: a text's hash in the high half and its number plus one in the low half, or 0. */
    private long[] slots = new long[16];

    private int size;

    /** Returns a text with accents joined to their letters and with plain spaces, so that what looks equal is. */
    public static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00a0', ' ');
    }

    public int size() {
        return size;
    }

    public String get(int number) {
        return new String(pool, ends[number], ends[number + 1] - ends[number]);
    }

    /** Returns the number of a text, or -1. */
    public int find(String text) {
        char[] chars = text.toCharArray();
        return (int) slots[slot(hash(chars, 0, chars.length), chars, 0, chars.length)] - 1;
    }

    /** Returns the number of a text, adding it if it is new. */
    public int add(String text) {
        return add(text.toCharArray(), 0, text.length());
    }

    /** Returns the number of the text in {@code chars[from, to)}, adding it if it is new. */
    public int add(char[] chars, int from, int to) {
        int hash = hash(chars, from, to);
        int slot = slot(hash, chars, from, to);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        int start = ends[size];
        int end = Math.addExact(start, to - from);
        if (end > pool.length) {
            pool = Arrays.copyOf(pool, Math.max(end, pool.length + pool.length / 2));
        }
        if (size + 1 == ends.length) {
            ends = Arrays.copyOf(ends, 2 * ends.length);
        }
        System.arraycopy(chars, from, pool, start, to - from);
        ends[++size] = end;
        slots[slot] = (long) hash << 32 | size;
        if (3L * size > 2L * slots.length) {
            grow();
        }
        return size - 1;
    }

    private int slot(int hash, char[] chars, int from, int to) {
        int mask = slots.length - 1;
        for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
            long entry = slots[slot];
            int number = (int) entry - 1;
            if (number < 0
                    || ((int) (entry >> 32) == hash
                            && Arrays.equals(pool, ends[number], ends[number + 1], chars, from, to))) {
                return slot;
            }
        }
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        int mask = slots.length - 1;
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >> 32) & mask;
                while (slots[slot] != 0) {
                    slot = (slot + 1) & mask;
                }
                slots[slot] = entry;
            }
        }
    }

    private static int hash(char[] chars, int from, int to) {
        long hash = (long) to - from;
        for (int i = from; i < to; i++) {
            hash = (hash + chars[i]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return (int) (hash ^ hash >>> 32);
    }
}
