package org.sojourn.internal.optimize.routes;

/** What one more packet pays at a resource. Traffic is balanced when every used path of a demand costs the least. */
interface Prices {
    double price(int resource, double rate);

    /** Returns the price's derivative by the rate. */
    double slope(int resource, double rate);

    /** Returns the rate that a resource must stay below. */
    double limit(int resource);

    /**
     * Returns the prices of delay.
     *
     * @param selfish whether a packet pays its own delay alone, or also what it adds to that of all others
     */
    static Prices ofDelay(Resources resources, boolean selfish) {
        return new Prices() {
            @Override
            public double price(int resource, double rate) {
                return resources.delay(resource, rate) + (selfish ? 0 : rate * resources.slope(resource, rate));
            }

            @Override
            public double slope(int resource, double rate) {
                double own = resources.slope(resource, rate);
                return selfish ? own : 2 * own + rate * resources.bend(resource, rate);
            }

            @Override
            public double limit(int resource) {
                return resources.capacity(resource);
            }
        };
    }
}
