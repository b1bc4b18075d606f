package org.sojourn.internal.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;

/** The obvious solver: traps by transitive closure, the rest by Commons Math's dense LU in 140 digits. */
final class SlowTwin {
    private static final DfpField DIGITS = new DfpField(140);

    private final WalkMatrix walk;
    private final boolean[][] reaches;
    private final int[] free;

    SlowTwin(WalkMatrix walk) {
        this.walk = walk;
        int size = walk.size;
        reaches = new boolean[size][size];
        for (int state = 0; state < size; state++) {
            reaches[state][state] = true;
            for (int arc = walk.firstArc[state]; arc < walk.firstArc[state + 1]; arc++) {
                reaches[state][walk.head[arc]] |= walk.probability[arc] > 0;
            }
        }
        for (int via = 0; via < size; via++) {
            for (int from = 0; from < size; from++) {
                for (int to = 0; to < size; to++) {
                    reaches[from][to] |= reaches[from][via] && reaches[via][to];
                }
            }
        }
        free = states().filter(state -> !isTrapped(state)).toArray();
    }

    boolean isTrapped(int state) {
        return states().allMatch(to -> !reaches[state][to] || reaches[to][state] && walk.leak[to] == 0);
    }

    boolean reaches(int from, int to) {
        return reaches[from][to];
    }

    double[] sums(double[] perVisit) {
        return solve(false, perVisit);
    }

    double[] visits(double[] entering) {
        double[] visits = solve(true, entering);
        states().filter(this::isTrapped)
                .filter(trapped -> states().anyMatch(from -> entering[from] > 0 && reaches[from][trapped]))
                .forEach(trapped -> visits[trapped] = Double.POSITIVE_INFINITY);
        return visits;
    }

    private double[] solve(boolean transposed, double[] given) {
        double[] solution = new double[walk.size];
        if (free.length > 0) {
            Dfp[] right =
                    Arrays.stream(free).mapToObj(state -> exactly(given[state])).toArray(Dfp[]::new);
            Dfp[] solved = new FieldLUDecomposition<>(transposed ? system().transpose() : system())
                    .getSolver()
                    .solve(MatrixUtils.createFieldVector(right))
                    .toArray();
            for (int row = 0; row < free.length; row++) {
                // Pivoting leaves noise in the last of the digits where the answer is 0.
                double value = Double.parseDouble(solved[row].toString());
                solution[free[row]] = Math.abs(value) < 1e-90 ? 0 : value;
            }
        }
        return solution;
    }

    private FieldMatrix<Dfp> system() {
        FieldMatrix<Dfp> system = MatrixUtils.createFieldMatrix(DIGITS, free.length, free.length);
        for (int row = 0; row < free.length; row++) {
            system.addToEntry(row, row, exactly(walk.leak[free[row]]));
            for (int arc = walk.firstArc[free[row]]; arc < walk.firstArc[free[row] + 1]; arc++) {
                Dfp probability = exactly(walk.probability[arc]);
                system.addToEntry(row, row, probability);
                int column = Arrays.binarySearch(free, walk.head[arc]);
                if (column >= 0) {
                    system.addToEntry(row, column, probability.negate());
                }
            }
        }
        return system;
    }

    private static Dfp exactly(double value) {
        return DIGITS.newDfp(value);
    }

    private IntStream states() {
        return IntStream.range(0, walk.size);
    }
}
