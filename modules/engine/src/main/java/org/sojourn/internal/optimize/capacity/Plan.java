package org.sojourn.internal.optimize.capacity;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sojourn.internal.queue.Wait;
import org.sojourn.internal.work.Words;
import org.sojourn.model.InputException;
import org.sojourn.model.Network;
import org.sojourn.model.Progress;
import org.sojourn.model.Setting;
import org.sojourn.model.Settings;

/** A capacity for each purchase, with its price and the bound that shows how good it is. */
final class Plan {
    final double[] capacities;
    final double price;

    /** Of the latency under a budget, and of the price under a latency. */
    final double lowerBound;

    final double gap;

    private Plan(double[] capacities, double price, double objective, double lowerBound) {
        this.capacities = capacities;
        this.price = price;
        this.lowerBound = lowerBound;
        gap = objective == lowerBound ? 0 : objective / lowerBound - 1;
    }

    /** Any capacity can be bought: the optimum is where the last unit of money saves the same on every link. */
    static Plan continuous(Needs needs, Settings settings, Progress progress) {
        double least = needs.sum(purchase -> purchase.need() * purchase.unitPrice());
        DoubleUnaryOperator spent =
                generosity -> needs.sum(purchase -> purchase.spareAt(generosity) * purchase.unitPrice());
        DoubleUnaryOperator queueing = generosity -> {
            progress.checkCancelled();
            return needs.sum(purchase -> purchase.latency(purchase.spareAt(generosity)));
        };
        double generosity;
        if (settings.has(Setting.BUDGET)) {
            double left = settings.get(Setting.BUDGET) - least;
            if (Wait.overloads(least / settings.get(Setting.BUDGET))) {
                throw budgetTooLow(
                        settings, "more than " + Words.atLeast(least) + ", which buys just the traffic's own rate");
            }
            generosity = Roots.ofRising(
                    tried -> {
                        progress.checkCancelled();
                        return Math.log(spent.applyAsDouble(tried) / left);
                    },
                    left / spent.applyAsDouble(1));
        } else {
            double left = settings.get(Setting.MAX_LATENCY) - needs.fixedLatency();
            if (left <= 0) {
                throw latencyTooLow(
                        settings, "more than " + Words.atLeast(needs.fixedLatency()) + " ms, which no capacity lowers");
            }
            generosity = Roots.ofRising(
                    tried -> Math.log(left / queueing.applyAsDouble(tried)), queueing.applyAsDouble(1) / left);
        }
        double[] capacities = needs.purchases().stream()
                .mapToDouble(purchase -> purchase.need() + purchase.spareAt(generosity))
                .toArray();
        double price = least + spent.applyAsDouble(generosity);
        double objective =
                settings.has(Setting.BUDGET) ? needs.fixedLatency() + queueing.applyAsDouble(generosity) : price;
        return new Plan(capacities, price, objective, objective);
    }

    static Plan fromCatalogue(Needs needs, Network network, Settings settings, Progress progress) {
        double[] onSale = settings.get(Setting.CAPACITIES).capacities();
        double[] listPrice = settings.get(Setting.CAPACITIES).prices();
        int count = needs.purchases().size();
        int[][] items = new int[count][];
        double[][] price = new double[count][];
        double[][] latency = new double[count][];
        for (int i = 0; i < count; i++) {
            progress.checkCancelled();
            Purchase purchase = needs.purchases().get(i);
            items[i] = largeEnough(purchase, onSale, network);
            price[i] = Arrays.stream(items[i])
                    .mapToDouble(item -> purchase.links().length * listPrice[item])
                    .toArray();
            latency[i] = Arrays.stream(items[i])
                    .mapToDouble(item -> purchase.latency(onSale[item] - purchase.need()))
                    .toArray();
        }
        boolean byBudget = settings.has(Setting.BUDGET);
        // Sums of prices such as 0.1 may pass an equal budget by rounding.
        double limit = (1 + 1e-12) * settings.get(byBudget ? Setting.BUDGET : Setting.MAX_LATENCY)
                - (byBudget ? 0 : needs.fixedLatency());
        if (least(byBudget ? price : latency) > limit) {
            throw byBudget
                    ? budgetTooLow(
                            settings,
                            "at least " + Words.atLeast(least(price))
                                    + ", the price of the cheapest capacities that carry it")
                    : latencyTooLow(
                            settings,
                            "at least " + Words.atLeast(needs.fixedLatency() + least(latency))
                                    + " ms, which the catalogue's largest capacity gives");
        }
        Knapsack knapsack = byBudget
                ? new Knapsack(latency, price, limit, progress)
                : new Knapsack(price, latency, limit, progress);
        int[] picks = knapsack.picks();
        double fixed = byBudget ? needs.fixedLatency() : 0;
        return new Plan(
                IntStream.range(0, count)
                        .mapToDouble(i -> onSale[items[i][picks[i]]])
                        .toArray(),
                IntStream.range(0, count).mapToDouble(i -> price[i][picks[i]]).sum(),
                fixed + knapsack.cost(),
                fixed + knapsack.lowerBound());
    }

    private static int[] largeEnough(Purchase purchase, double[] onSale, Network network) {
        int[] items = IntStream.range(0, onSale.length)
                .filter(item -> !Wait.overloads(purchase.need() / onSale[item]))
                .toArray();
        if (items.length == 0) {
            throw new InputException("The link " + network.describeLink(purchase.links()[0]) + " needs more than "
                    + Words.atLeast(purchase.need()) + " bit/s, and the catalogue's largest capacity is "
                    + Words.exact(Arrays.stream(onSale).max().orElseThrow())
                    + " bit/s. Add a larger one, or lower the traffic.");
        }
        return items;
    }

    private static double least(double[][] values) {
        return Arrays.stream(values)
                .mapToDouble(group -> Arrays.stream(group).min().orElseThrow())
                .sum();
    }

    private static InputException budgetTooLow(Settings settings, String least) {
        return new InputException("A budget of " + Words.exact(settings.get(Setting.BUDGET))
                + " cannot carry the traffic. Give " + least + ".");
    }

    private static InputException latencyTooLow(Settings settings, String least) {
        return new InputException("A mean latency of " + Words.exact(settings.get(Setting.MAX_LATENCY))
                + " ms cannot be reached. Allow " + least + ".");
    }
}
