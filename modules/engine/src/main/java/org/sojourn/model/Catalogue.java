package org.sojourn.model;

import org.sojourn.internal.work.Words;

/** The capacities that can be bought for a link, each at a price. */
public final class Catalogue {
    private final double[] capacities;
    private final double[] prices;

    private Catalogue(double[] capacities, double[] prices) {
        this.capacities = capacities;
        this.prices = prices;
    }

    /** Returns a catalogue of capacities in bits per second, and the price of one directed link of each. */
    public static Catalogue of(double[] capacities, double[] prices) {
        if (capacities.length == 0 || capacities.length != prices.length) {
            throw new InputException("The catalogue has " + capacities.length + " capacities and " + prices.length
                    + " prices. List at least one capacity, each with its price.");
        }
        for (int i = 0; i < capacities.length; i++) {
            Range.POSITIVE.check("The capacity of catalogue entry " + (i + 1), capacities[i]);
            Range.NON_NEGATIVE.check("The price of catalogue entry " + (i + 1), prices[i]);
        }
        return new Catalogue(capacities.clone(), prices.clone());
    }

    /** Returns the capacities, in the order given. */
    public double[] capacities() {
        return capacities.clone();
    }

    /** Returns the price of each capacity. */
    public double[] prices() {
        return prices.clone();
    }

    @Override
    public String toString() {
        return Words.count(capacities.length, "catalogue item");
    }
}
