package org.sojourn.internal.law.walk;

/** Solves a chain without loops, from the destination backwards. */
final class Substitution implements Equations {
    private final Walks walks;

    Substitution(Walks walks) {
        this.walks = walks;
    }

    @Override
    public double cost() {
        return walks.arcs();
    }

    @Override
    public int rows() {
        return 0;
    }

    @Override
    public Solver solver(int width) {
        return (factors, x) -> {
            x[Walks.END].fill(1);
            for (int state = 1; state < walks.states; state++) {
                x[state].fill(0);
                for (int arc = walks.first[state]; arc < walks.first[state + 1]; arc++) {
                    x[state].addProduct(factors[arc], x[walks.next[arc]]);
                }
                x[state].flush();
            }
            return 0;
        };
    }
}
