package org.sojourn.internal.optimize.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.Progress;

/**
 * Picks one item from each group, for the least total cost within a limit on the total weight.
 *
 * <p>The linear relaxation gives a price of weight and a lower bound. Each item's regret is what it costs, at that
 * price, beyond its group's best; a better choice has less regret in all than the distance to the bound. Groups are
 * opened in order of their least regret, keeping the choices that no other beats in both cost and weight. That is exact
 * unless too many such choices arise.
 */
final class Knapsack {
    private static final long CHOICES_IN_ALL = 10_000_000;
    private static final int FEWEST_CHOICES = 200;
    private static final int MOST_CHOICES = 50_000;

    private final double[][] cost;
    private final double[][] weight;
    private final double limit;
    private final double price;
    private final int[] base;
    private final double relaxed;
    private Choice best;
    private double leastRegretDropped = Double.POSITIVE_INFINITY;

    /** The lightest items together must be within the limit. */
    Knapsack(double[][] cost, double[][] weight, double limit, Progress progress) {
        this.cost = cost;
        this.weight = weight;
        this.limit = limit;
        price = priceOfWeight(progress);
        base = cheapestAt(price);
        best = new Choice(null, -1, -1, total(cost, base), total(weight, base), 0);
        relaxed = best.cost - price * (limit - best.weight);
        improve(progress);
    }

    /** Returns the item picked from each group. */
    int[] picks() {
        int[] picks = base.clone();
        for (Choice choice = best; choice.parent != null; choice = choice.parent) {
            picks[choice.group] = choice.item;
        }
        return picks;
    }

    double cost() {
        return best.cost;
    }

    /** Returns a cost that no choice goes below: {@link #cost()} itself if that is proven the least. */
    double lowerBound() {
        return Math.min(best.cost, relaxed + leastRegretDropped);
    }

    /** Bisects over the doubles for the least price at which the cheapest items are within the limit. */
    private double priceOfWeight(Progress progress) {
        long low = -1;
        long high = Double.doubleToLongBits(1e150);
        while (high - low > 1) {
            progress.checkCancelled();
            long middle = low + (high - low) / 2;
            if (total(weight, cheapestAt(Double.longBitsToDouble(middle))) <= limit) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Double.longBitsToDouble(high);
    }

    private int[] cheapestAt(double perWeight) {
        int[] picks = new int[cost.length];
        for (int group = 0; group < picks.length; group++) {
            for (int item = 1; item < cost[group].length; item++) {
                picks[group] = extra(group, item, picks[group], perWeight) < 0 ? item : picks[group];
            }
        }
        return picks;
    }

    private double extra(int group, int item, int over, double perWeight) {
        return cost[group][item] - cost[group][over] + perWeight * (weight[group][item] - weight[group][over]);
    }

    private static double total(double[][] values, int[] picks) {
        return IntStream.range(0, picks.length)
                .mapToDouble(group -> values[group][picks[group]])
                .sum();
    }

    private void improve(Progress progress) {
        double[] leastRegret = new double[base.length];
        Arrays.setAll(
                leastRegret,
                group -> alternatives(group)
                        .mapToDouble(item -> extra(group, item, base[group], price))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY));
        int[] order = IntStream.range(0, base.length)
                .boxed()
                .sorted(Comparator.comparingDouble(group -> leastRegret[group]))
                .mapToInt(group -> group)
                .toArray();
        long room = Math.max(FEWEST_CHOICES, Math.min(MOST_CHOICES, CHOICES_IN_ALL / base.length));
        List<Choice> choices = List.of(best);
        long tried = 0;
        for (int i = 0; i < order.length && relaxed + leastRegret[order[i]] < best.cost; i++) {
            progress.checkCancelled();
            progress.report("Choosing from the catalogue", (double) i / order.length);
            tried += choices.size();
            if (tried > CHOICES_IN_ALL) {
                leastRegretDropped = Math.min(leastRegretDropped, leastRegret[order[i]]);
                return;
            }
            choices = unbeaten(extend(choices, order[i]));
            if (choices.size() > room) {
                choices.sort(Comparator.comparingDouble(choice -> choice.regret));
                leastRegretDropped = Math.min(leastRegretDropped, choices.get((int) room).regret);
                choices = choices.subList(0, (int) room);
            }
        }
    }

    private IntStream alternatives(int group) {
        return IntStream.range(0, cost[group].length).filter(item -> item != base[group]);
    }

    private List<Choice> extend(List<Choice> choices, int group) {
        List<Choice> extended = new ArrayList<>(choices);
        for (int item : alternatives(group).toArray()) {
            double regret = extra(group, item, base[group], price);
            for (Choice choice : choices) {
                if (relaxed + choice.regret + regret < best.cost) {
                    Choice next = new Choice(
                            choice,
                            group,
                            item,
                            choice.cost + cost[group][item] - cost[group][base[group]],
                            choice.weight + weight[group][item] - weight[group][base[group]],
                            choice.regret + regret);
                    extended.add(next);
                    best = next.weight <= limit && next.cost < best.cost ? next : best;
                }
            }
        }
        return extended;
    }

    private List<Choice> unbeaten(List<Choice> choices) {
        choices.sort(
                Comparator.<Choice>comparingDouble(choice -> choice.weight).thenComparingDouble(choice -> choice.cost));
        List<Choice> kept = new ArrayList<>();
        double leastCost = Double.POSITIVE_INFINITY;
        for (Choice choice : choices) {
            if (choice.cost < leastCost && relaxed + choice.regret < best.cost) {
                kept.add(choice);
            }
            leastCost = Math.min(leastCost, choice.cost);
        }
        return kept;
    }

    /** The base choice with some groups changed, the last change first. */
    private static final class Choice {
        private final @Nullable Choice parent;
        private final int group;
        private final int item;
        private final double cost;
        private final double weight;
        private final double regret;

        Choice(@Nullable Choice parent, int group, int item, double cost, double weight, double regret) {
            this.parent = parent;
            this.group = group;
            this.item = item;
            this.cost = cost;
            this.weight = weight;
            this.regret = regret;
        }
    }
}
