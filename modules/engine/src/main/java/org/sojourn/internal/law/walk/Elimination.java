package org.sojourn.internal.law.walk;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.internal.work.IntList;
import org.sojourn.model.Progress;

/**
 * Removes states one by one, the one with the fewest ways in times ways out first. The steps are planned once and
 * replayed for each set of factors. The equations are diagonally dominant, so no pivoting is needed.
 */
final class Elimination implements Equations {
    private static final int MOST_ARCS = 200_000;
    private static final int STEPS_PER_ARC = 150;
    private static final int STATE_BITS = 24;
    /** Smaller coefficients change nothing, and their products would be slow subnormal numbers. */
    private static final double TINY = 1e-25;

    /** The removal of one state. Numbers are places in the array of coefficients. */
    private static final class Pivot {
        int state;
        int loop;
        int[] nextStates = {};
        int[] outs = {};
        int[] ins = {};
        int[] targets = {};
    }

    private final int[] placeOfArc;
    private final List<Pivot> pivots = new ArrayList<>();
    private int places;
    private long steps;

    private Elimination(Walks walks) {
        this.placeOfArc = new int[walks.arcs()];
    }

    /** Returns the plan, or null if iterating would be quicker. */
    static @Nullable Elimination plan(Walks walks, Progress progress) {
        if (walks.arcs() > MOST_ARCS) {
            return null;
        }
        Elimination plan = new Elimination(walks);
        return plan.new Planner(walks).run(progress) ? plan : null;
    }

    @Override
    public double cost() {
        return (double) steps + 2.0 * places;
    }

    @Override
    public double solve(double[] factors, double[] x) {
        double[] value = new double[2 * places];
        for (int arc = 0; arc < placeOfArc.length; arc++) {
            value[placeOfArc[arc]] += factors[2 * arc];
            value[placeOfArc[arc] + 1] += factors[2 * arc + 1];
        }
        for (Pivot pivot : pivots) {
            if (pivot.loop >= 0) {
                divideByLoop(pivot, value);
            }
            for (int out : pivot.outs) {
                if (Math.abs(value[out]) + Math.abs(value[out + 1]) < TINY) {
                    value[out] = 0;
                    value[out + 1] = 0;
                }
            }
            int target = 0;
            for (int in : pivot.ins) {
                double re = value[in];
                double im = value[in + 1];
                if (Math.abs(re) + Math.abs(im) < TINY) {
                    target += pivot.outs.length;
                    continue;
                }
                for (int out : pivot.outs) {
                    int place = pivot.targets[target++];
                    value[place] += re * value[out] - im * value[out + 1];
                    value[place + 1] += re * value[out + 1] + im * value[out];
                }
            }
        }
        x[2 * Walks.END] = 1;
        x[2 * Walks.END + 1] = 0;
        for (int i = pivots.size() - 1; i >= 0; i--) {
            substitute(pivots.get(i), value, x);
        }
        return 0;
    }

    private static void divideByLoop(Pivot pivot, double[] value) {
        double re = 1 - value[pivot.loop];
        double im = value[pivot.loop + 1];
        double norm = 1 / (re * re + im * im);
        for (int out : pivot.outs) {
            double real = norm * (value[out] * re - value[out + 1] * im);
            value[out + 1] = norm * (value[out] * im + value[out + 1] * re);
            value[out] = real;
        }
    }

    private static void substitute(Pivot pivot, double[] value, double[] x) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < pivot.outs.length; i++) {
            int out = pivot.outs[i];
            int next = 2 * pivot.nextStates[i];
            re += value[out] * x[next] - value[out + 1] * x[next + 1];
            im += value[out] * x[next + 1] + value[out + 1] * x[next];
        }
        x[2 * pivot.state] = re;
        x[2 * pivot.state + 1] = im;
    }

    private final class Planner {
        private final List<Map<Integer, Integer>> rows = new ArrayList<>();
        private final List<Set<Integer>> columns = new ArrayList<>();
        private final PriorityQueue<Long> cheapest = new PriorityQueue<>();
        private final boolean[] removed;

        Planner(Walks walks) {
            removed = new boolean[walks.states];
            for (int state = 0; state < walks.states; state++) {
                rows.add(new LinkedHashMap<>());
                columns.add(new LinkedHashSet<>());
            }
            for (int state = 1; state < walks.states; state++) {
                for (int arc = walks.first[state]; arc < walks.first[state + 1]; arc++) {
                    placeOfArc[arc] = place(state, walks.next[arc]);
                }
            }
            for (int state = 1; state < walks.states; state++) {
                cheapest.add(key(state));
            }
        }

        boolean run(Progress progress) {
            long budget = (long) STEPS_PER_ARC * placeOfArc.length;
            while (!cheapest.isEmpty()) {
                long key = cheapest.remove();
                int state = (int) (key & ((1 << STATE_BITS) - 1));
                if (!removed[state] && key == key(state)) {
                    progress.checkCancelled();
                    // The states that are left cost about this much each, or more, until the last few.
                    if (steps + (key >> STATE_BITS) * (removed.length - pivots.size()) / 3 > budget) {
                        return false;
                    }
                    remove(state);
                }
            }
            return true;
        }

        private long key(int state) {
            return ((long) rows.get(state).size() * columns.get(state).size()) << STATE_BITS | state;
        }

        private int place(int from, int to) {
            columns.get(to).add(from);
            return rows.get(from).computeIfAbsent(to, key -> 2 * places++);
        }

        private void remove(int state) {
            Map<Integer, Integer> row = rows.get(state);
            Pivot pivot = new Pivot();
            pivot.state = state;
            pivot.loop = row.getOrDefault(state, -1);
            row.remove(state);
            columns.get(state).remove(state);
            pivot.nextStates = row.keySet().stream().mapToInt(next -> next).toArray();
            pivot.outs = row.values().stream().mapToInt(place -> place).toArray();
            IntList ins = new IntList();
            IntList targets = new IntList();
            for (int from : columns.get(state)) {
                ins.add(place(from, state));
                rows.get(from).remove(state);
                for (int next : pivot.nextStates) {
                    targets.add(place(from, next));
                }
            }
            pivot.ins = ins.toArray();
            pivot.targets = targets.toArray();
            steps += targets.size();
            pivots.add(pivot);
            removed[state] = true;
            for (int next : pivot.nextStates) {
                columns.get(next).remove(state);
                if (next != Walks.END) {
                    cheapest.add(key(next));
                }
            }
            columns.get(state).forEach(from -> cheapest.add(key(from)));
        }
    }
}
