package org.sojourn.plugin.internal.layout.geometry;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.sojourn.internal.routing.Distances;
import org.sojourn.model.Progress;

/** Nodes spread over a part, each likely to be far from those before it, with every node's distance to each. */
final class Pivots {
    private static final int ALL_NODES_UP_TO = 400;
    private static final int MOST = 200;
    private static final int FEWEST = 30;
    private static final int DISTANCES_KEPT = 2_000_000;

    final int[] nodes;

    /** By node, then by pivot. */
    final float[][] distance;

    Pivots(Part part, Progress progress) {
        int size = part.size();
        nodes = new int[size <= ALL_NODES_UP_TO ? size : Math.max(FEWEST, Math.min(MOST, DISTANCES_KEPT / size))];
        distance = new float[size][nodes.length];
        double[] nearest = new double[size];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        SplittableRandom random = new SplittableRandom(1);
        for (int pivot = 0; pivot < nodes.length; pivot++) {
            progress.checkCancelled();
            nodes[pivot] = pivot == 0 ? 0 : draw(nearest, random);
            Distances paths = part.pathsTo(nodes[pivot]);
            for (int node = 0; node < size; node++) {
                distance[node][pivot] = (float) paths.distance(node);
                nearest[node] = Math.min(nearest[node], paths.distance(node));
            }
        }
    }

    /** Always taking the farthest node would put every pivot on the rim, and crush a small world into its middle. */
    private static int draw(double[] chances, SplittableRandom random) {
        int drawn = 0;
        double total = 0;
        for (int node = 0; node < chances.length; node++) {
            total += chances[node];
            drawn = random.nextDouble() * total < chances[node] ? node : drawn;
        }
        return drawn;
    }

    boolean areAllNodes() {
        return nodes.length == distance.length;
    }

    /**
     * Returns, for each pivot, the sorted distances of the nodes that are nearer to it than to any other: those for
     * which it stands.
     */
    double[][] regions() {
        int[] owner = new int[distance.length];
        for (int node = 0; node < owner.length; node++) {
            for (int pivot = 1; pivot < nodes.length; pivot++) {
                owner[node] = distance[node][pivot] < distance[node][owner[node]] ? pivot : owner[node];
            }
        }
        return IntStream.range(0, nodes.length)
                .mapToObj(pivot -> IntStream.range(0, owner.length)
                        .filter(node -> owner[node] == pivot)
                        .mapToDouble(node -> distance[node][pivot])
                        .sorted()
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns a first drawing, of any scale, by classical scaling on the first pivots (Brandes and Pich 2006). */
    Drawing sketch() {
        int used = Math.min(FEWEST, nodes.length);
        double[][] centred = doublyCentredSquares(used);
        double[][] gram = new double[used][used];
        for (double[] row : centred) {
            for (int a = 0; a < used; a++) {
                for (int b = 0; b < used; b++) {
                    gram[a][b] += row[a] * row[b];
                }
            }
        }
        SingularValueDecomposition axes = new SingularValueDecomposition(MatrixUtils.createRealMatrix(gram));
        RealMatrix rows = MatrixUtils.createRealMatrix(centred);
        double[] x = rows.operate(axes.getU().getColumn(0));
        double[] y = rows.operate(axes.getU().getColumn(1));
        // These axes grow as the eigenvalues do; true proportions need their square roots.
        double[] spread = axes.getSingularValues();
        double stretch = spread[1] > 0 ? Math.pow(spread[0] / spread[1], 0.25) : 0;
        Drawing sketch = new Drawing(distance.length);
        for (int node = 0; node < x.length; node++) {
            sketch.move(node, x[node], stretch * y[node]);
        }
        return sketch;
    }

    private double[][] doublyCentredSquares(int used) {
        double[][] squares = new double[distance.length][used];
        double[] columnMean = new double[used];
        for (int node = 0; node < squares.length; node++) {
            for (int pivot = 0; pivot < used; pivot++) {
                squares[node][pivot] = (double) distance[node][pivot] * distance[node][pivot];
                columnMean[pivot] += squares[node][pivot] / squares.length;
            }
        }
        for (double[] row : squares) {
            Arrays.setAll(row, pivot -> row[pivot] - columnMean[pivot]);
            double rowMean = Arrays.stream(row).average().orElse(0);
            Arrays.setAll(row, pivot -> row[pivot] - rowMean);
        }
        return squares;
    }
}
