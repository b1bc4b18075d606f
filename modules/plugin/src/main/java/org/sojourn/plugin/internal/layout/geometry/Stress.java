package org.sojourn.plugin.internal.layout.geometry;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.sojourn.internal.topology.Adjacency;
import org.sojourn.model.Progress;

/**
 * Stress majorisation, one node at a time (Gansner, Koren and North 2004): it lowers the sum over pairs of the squared
 * relative error of their distance. In a large part, a node is paired only with its neighbours and with pivots that
 * stand for their regions (Ortmann, Klimenta and Brandes 2016).
 */
final class Stress {
    private static final int MOST_SWEEPS = 500;
    private static final int FEWEST_SWEEPS = 30;
    private static final double TERMS_IN_ALL_SWEEPS = 3e8;
    private static final double SETTLED = 1e-5;

    /** Stepping past the majorant's minimum by less than twice still lowers the stress, and in fewer sweeps. */
    private static final double OVERSHOOT = 1.6;

    private final Part part;
    private final Pivots pivots;
    private final float[][] weight;

    private double pullX;
    private double pullY;
    private double totalWeight;
    private double stress;

    Stress(Part part, Progress progress) {
        this.part = part;
        pivots = new Pivots(part, progress);
        double[][] regions = pivots.regions();
        weight = new float[part.size()][regions.length];
        for (int node = 0; node < weight.length; node++) {
            for (int pivot = 0; pivot < regions.length; pivot++) {
                double distance = pivots.distance[node][pivot];
                int standsFor = Math.abs(Arrays.binarySearch(regions[pivot], distance / 2) + 1);
                weight[node][pivot] = distance > 0 ? (float) (standsFor / (distance * distance)) : 0;
            }
        }
    }

    /** Returns a drawing in the units of the spans, with no node fixed. */
    Drawing draw(Progress progress) {
        Drawing drawing = pivots.sketch();
        drawing.scale(bestScale(drawing));
        // Nodes on one spot or one line would never leave it.
        SplittableRandom random = new SplittableRandom(1);
        for (int node = 0; node < drawing.size(); node++) {
            double reach = 0.05
                    * part.lengths[
                            part.topology
                                    .outgoing()
                                    .link(part.topology.outgoing().first(node))];
            drawing.move(
                    node,
                    drawing.x[node] + random.nextDouble(-reach, reach),
                    drawing.y[node] + random.nextDouble(-reach, reach));
        }
        relax(drawing, 1, progress);
        return drawing;
    }

    /** Moves the free nodes until the stress settles. A length of 1 is drawn as {@code scale}. */
    void relax(Drawing drawing, double scale, Progress progress) {
        double terms = (double) part.size() * pivots.nodes.length + part.lengths.length;
        double sweeps = Math.max(FEWEST_SWEEPS, Math.min(MOST_SWEEPS, TERMS_IN_ALL_SWEEPS / terms));
        double before = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < sweeps; sweep++) {
            progress.checkCancelled();
            stress = 0;
            for (int node = 0; node < drawing.size(); node++) {
                improve(node, drawing, scale);
            }
            if (Math.abs(before - stress) <= SETTLED * stress) {
                return;
            }
            before = stress;
        }
    }

    private void improve(int node, Drawing drawing, double scale) {
        pullX = 0;
        pullY = 0;
        totalWeight = 0;
        float[] distances = pivots.distance[node];
        float[] weights = weight[node];
        for (int pivot = 0; pivot < distances.length; pivot++) {
            pull(drawing, node, pivots.nodes[pivot], scale * distances[pivot], weights[pivot]);
        }
        if (!pivots.areAllNodes()) {
            Adjacency outgoing = part.topology.outgoing();
            for (int i = outgoing.first(node); i < outgoing.end(node); i++) {
                int link = outgoing.link(i);
                double length = part.lengths[link];
                pull(drawing, node, part.topology.target(link), scale * length, 1 / (length * length));
            }
        }
        double step = OVERSHOOT / totalWeight;
        drawing.move(node, drawing.x[node] + step * pullX, drawing.y[node] + step * pullY);
    }

    private void pull(Drawing drawing, int node, int other, double wanted, double strength) {
        double distance = drawing.distance(node, other);
        double error = wanted - distance;
        if (distance > 0) {
            double force = strength * error / distance;
            pullX += force * (drawing.x[node] - drawing.x[other]);
            pullY += force * (drawing.y[node] - drawing.y[other]);
        }
        totalWeight += strength;
        stress += strength * error * error;
    }

    private double bestScale(Drawing drawing) {
        double across = 0;
        double drawn = 0;
        for (int node = 0; node < drawing.size(); node++) {
            for (int pivot = 0; pivot < pivots.nodes.length; pivot++) {
                double distance = drawing.distance(node, pivots.nodes[pivot]);
                across += weight[node][pivot] * distance * pivots.distance[node][pivot];
                drawn += weight[node][pivot] * distance * distance;
            }
        }
        return drawn > 0 ? across / drawn : 1;
    }
}
