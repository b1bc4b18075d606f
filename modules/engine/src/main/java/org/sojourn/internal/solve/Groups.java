package org.sojourn.internal.solve;

/** The numbers below some count, sorted by the group that each is in and ascending within it. */
final class Groups {
    /** Group g's members run from {@code first[g]} up to {@code first[g + 1]}. */
    final int[] first;

    final int[] member;

    Groups(int[] groupOf, int count, int groups) {
        first = starts(groupOf, count, groups);
        member = new int[count];
        int[] next = first.clone();
        for (int index = 0; index < count; index++) {
            member[next[groupOf[index]]++] = index;
        }
    }

    /** Where each group would start, and the last would end. */
    static int[] starts(int[] groupOf, int count, int groups) {
        int[] first = new int[groups + 1];
        for (int index = 0; index < count; index++) {
            first[groupOf[index] + 1]++;
        }
        for (int group = 0; group < groups; group++) {
            first[group + 1] += first[group];
        }
        return first;
    }

    int size(int group) {
        return first[group + 1] - first[group];
    }
}
