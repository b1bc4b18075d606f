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
    public int rows() {
        return places;
    }

    @Override
    public Solver solver(int width) {
        Row[] value = Row.several(places, width);
        return (factors, x) -> {
            for (Row row : value) {
                row.fill(0);
            }
            for (int arc = 0; arc < placeOfArc.length; arc++) {
                value[placeOfArc[arc]].add(factors[arc]);
            }
            pivots.forEach(pivot -> eliminate(pivot, value));
            x[Walks.END].fill(1);
            for (int i = pivots.size() - 1; i >= 0; i--) {
                substitute(pivots.get(i), value, x);
            }
            return 0;
        };
    }

    private static void eliminate(Pivot pivot, Row[] value) {
        if (pivot.loop >= 0) {
            value[pivot.loop].repeat();
        }
        for (int out : pivot.outs) {
            if (pivot.loop >= 0) {
                value[out].setProduct(value[out], value[pivot.loop]);
            }
            value[out].flush();
        }
        int target = 0;
        for (int in : pivot.ins) {
            value[in].flush();
            for (int out : pivot.outs) {
                value[pivot.targets[target++]].addProduct(value[in], value[out]);
            }
        }
    }

    private static void substitute(Pivot pivot, Row[] value, Row[] x) {
        x[pivot.state].fill(0);
        for (int i = 0; i < pivot.outs.length; i++) {
            x[pivot.state].addProduct(value[pivot.outs[i]], x[pivot.nextStates[i]]);
        }
        x[pivot.state].flush();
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
            return rows.get(from).computeIfAbsent(to, key -> places++);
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
