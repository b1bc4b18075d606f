package org.sojourn.internal.solve;

/** How much an elimination may cost before another method is the better choice. */
final class Budget {
    /** A step of ordering takes about as long as this many multiplications in a dense front. */
    private static final int PRODUCTS_PER_STEP = 40;

    private static final double HEAP_SHARE = 0.4;
    private static final double LONGEST_ARRAY = 1e9;

    private final double products;
    private final double entries;

    /** Allows so many multiplications, and factors that fit the heap with room to spare. */
    Budget(double products) {
        this.products = products;
        this.entries = Math.min(LONGEST_ARRAY, HEAP_SHARE * Runtime.getRuntime().maxMemory() / (2 * Double.BYTES));
    }

    /** The multiplications that eliminate {@code width} states joined to each other and to {@code border} more. */
    static double products(double width, double border) {
        return width * (border * (border + width) + width * width / 3);
    }

    /** The entries that those states have in each triangular factor. */
    static double entries(double width, double border) {
        return width * (border + (width - 1) / 2);
    }

    boolean allows(double productsNeeded, double entriesNeeded, long orderingSteps) {
        return productsNeeded <= products && entriesNeeded <= entries && orderingSteps <= products / PRODUCTS_PER_STEP;
    }
}
