package org.sojourn.internal.law.walk;

import org.sojourn.internal.work.DoubleList;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.Progress;

/** The law of the number of links that a delivered packet crosses. */
public final class HopCounts {
    private static final double LEFT = 1e-12;
    private static final int MOST_HOPS = 10_000_000;

    private HopCounts() {}

    /** Returns the chance of 0, 1, 2 ... hops from the first entry. */
    public static double[] of(Walks walks, Progress progress) {
        DoubleList chances = new DoubleList();
        double[] now = new double[walks.states];
        now[walks.entries[0]] = 1;
        for (double left = 1; left >= LEFT; ) {
            progress.checkCancelled();
            if (chances.size() == MOST_HOPS) {
                throw new InputException("Too many of these packets take more than " + Words.count(MOST_HOPS, "hop")
                        + " to list the chance of each number. Ask for the mean number of hops.");
            }
            double[] then = new double[walks.states];
            left = 0;
            for (int state = 1; state < walks.states; state++) {
                for (int arc = walks.first[state]; now[state] > 0 && arc < walks.first[state + 1]; arc++) {
                    then[walks.next[arc]] += now[state] * walks.chance[arc];
                    left += walks.next[arc] == Walks.END ? 0 : now[state] * walks.chance[arc];
                }
            }
            chances.add(then[Walks.END]);
            now = then;
        }
        return chances.toArray();
    }
}
