package org.sojourn.internal.law.walk;

import java.util.Arrays;
import java.util.List;
import org.sojourn.internal.law.invert.Contour;
import org.sojourn.internal.law.invert.Contours;
import org.sojourn.internal.work.Parallel;

/** The transform of the delay from every state of one chain: one set of equations for each point and packet size. */
final class ChainTransform {
    private static final int WIDEST = Contour.points(0);

    /** The complex values that the rows of one thread may hold. */
    private static final int MOST_VALUES = 1 << 21;

    private static final int MOST_BLOCKS = 8;

    /** Setting up an arc's row, in complex multiplications. */
    private static final int COST_OF_DELAY = 10;

    /** A few sizes stand in for exponential ones if they give the same transform at these many points, this closely. */
    private static final int TRIED_POINTS = 8;

    /** What differs only beyond this many points moves a delay by far less than 0.1 %. */
    private static final int TELLING_POINTS = 2048;

    private static final double SAME_TRANSFORM = 1e-7;
    private static final int USUAL_STAND_INS = 4;
    private static final int MOST_STAND_INS = 16;

    /** Stand-ins are tried where the share of the time spent sending, times the points, is below this. */
    private static final double BRIEF_SENDING = 4;

    private final Walks walks;
    private final Share[] shares;
    private final Contours contours;
    private final Equations equations;
    private final double longestMean;
    private final double sending;
    private final int width;

    /** The distinct times per byte, and which of them each arc has. */
    private final double[] speeds;

    private final int[] speedOfArc;

    /** Takes the share of a walk's time in which an exponential size is being sent. */
    ChainTransform(Walks walks, List<Share> shares, double sending, Contours contours) {
        this.walks = walks;
        this.shares = shares.toArray(new Share[0]);
        this.sending = sending;
        this.contours = contours;
        this.equations = Equations.of(walks, contours);
        this.longestMean =
                shares.stream().mapToDouble(share -> share.mean).max().orElse(0);
        this.speeds = Arrays.stream(walks.hops)
                .mapToDouble(hop -> hop.perByte)
                .sorted()
                .distinct()
                .toArray();
        this.speedOfArc = Arrays.stream(walks.hops)
                .mapToInt(hop -> Arrays.binarySearch(speeds, hop.perByte))
                .toArray();
        int rows = equations.rows() + 2 * (walks.arcs() + walks.states);
        this.width = Integer.highestOneBit(Math.max(2, Math.min(WIDEST, MOST_VALUES / rows)));
    }

    /** Returns about how many complex multiplications a contour of this many points takes. */
    double cost(int points) {
        int sizes = !dependsOnSize()
                ? 1
                : !walks.sizes.exponential
                        ? walks.sizes.bytes.length
                        : isBrief(points) ? USUAL_STAND_INS : RayRule.USUAL_COUNT;
        double perSize = equations.cost() + walks.arcs() + walks.states + COST_OF_DELAY * (double) speeds.length;
        // Narrow rows gain little from vector instructions.
        return points * (1 + 32.0 / width) * (sizes * perSize + (double) COST_OF_DELAY * walks.arcs() + shares.length);
    }

    private boolean dependsOnSize() {
        return speeds[speeds.length - 1] > 0;
    }

    private boolean isBrief(int points) {
        return sending * Math.min(points, TELLING_POINTS) < BRIEF_SENDING;
    }

    /** Adds each share's spectrum to that of its law, and returns the largest residual of the equations. */
    double addSpectra(Contour contour, double[][] spectra) {
        double[][] parts = new double[walks.arcs()][];
        for (int arc = 0; arc < parts.length; arc++) {
            Hop hop = walks.hops[arc];
            parts[arc] = hop.part == null ? new double[0] : contour.spectrum(hop.part);
        }
        SizeRule rule = rule(contour, parts);
        double[] residuals = new double[Math.min(MOST_BLOCKS, contour.points() / width)];
        Parallel.run(residuals.length, block -> {
            Workspace space = new Workspace(width);
            for (int first = block * width; first < contour.points(); first += residuals.length * width) {
                Points points = new Points(contour, first, 1, width);
                Row[] transforms = space.solve(points, parts, rule);
                for (Share share : shares) {
                    points.addTo(spectra[share.law], share.weight, transforms[share.state]);
                }
            }
            residuals[block] = space.residual;
        });
        return Arrays.stream(residuals).max().orElse(0);
    }

    private SizeRule rule(Contour contour, double[][] parts) {
        if (!dependsOnSize()) {
            return SizeRule.listing(new double[] {0}, new double[] {1});
        }
        if (!walks.sizes.exponential) {
            return SizeRule.listing(walks.sizes.bytes, walks.sizes.shares);
        }
        SizeRule general = new RayRule(walks.sizes.mean, contour, longestMean);
        if (isBrief(contour.points())) {
            Points tried = new Points(
                    contour, 0, Math.min(contour.points(), TELLING_POINTS) * 3 / 4 / TRIED_POINTS, TRIED_POINTS);
            Row[] right = new Workspace(TRIED_POINTS).solve(tried, parts, general);
            Workspace space = new Workspace(TRIED_POINTS);
            for (int count = 2; count <= MOST_STAND_INS; count *= 2) {
                SizeRule few = SizeRule.gaussian(walks.sizes.mean, count);
                if (agree(tried, right, space.solve(tried, parts, few))) {
                    return few;
                }
            }
        }
        return general;
    }

    /**
     * A transform is largest at the first point, and what is far below the damping there comes too late to matter. An
     * error at a high frequency moves delays by less than the contour resolves.
     */
    private boolean agree(Points points, Row[] right, Row[] tried) {
        for (Share share : shares) {
            Row one = right[share.state];
            Row other = tried[share.state];
            double allowed = SAME_TRANSFORM * (one.re[0] + Math.exp(-Contour.DAMPING / 2));
            for (int i = 0; i < TRIED_POINTS; i++) {
                double leeway = Math.max(1, (double) i * points.stride / WIDEST);
                double apart = Math.abs(one.re[i] - other.re[i]) + Math.abs(one.im[i] - other.im[i]);
                if (!(apart <= allowed * leeway * leeway)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Adds each share's weight of no delay at all to that of its law. */
    void addAtomsAtZero(double[] atoms) {
        Workspace space = new Workspace(1);
        for (int arc = 0; arc < walks.arcs(); arc++) {
            Hop hop = walks.hops[arc];
            boolean instant = hop.shift == 0 && hop.perByte == 0;
            space.factors[arc].fill(instant ? walks.chance[arc] * (hop.part == null ? 1 : hop.part.atom()) : 0);
        }
        space.solver.solve(space.factors, space.x);
        for (Share share : shares) {
            atoms[share.law] += share.weight * space.x[share.state].re[0];
        }
    }

    private final class Workspace {
        final Equations.Solver solver;
        final Row[] factors;
        final Row[] x;
        double residual;
        private final Row[] unsized;
        private final Row[] sent;
        private final Row[] sum;
        private final Row spare;

        Workspace(int places) {
            solver = equations.solver(places);
            factors = Row.several(walks.arcs(), places);
            x = Row.several(walks.states, places);
            unsized = Row.several(walks.arcs(), places);
            sent = Row.several(speeds.length, places);
            sum = Row.several(walks.states, places);
            spare = new Row(places);
        }

        /** Returns each state's transform, in rows that hold until the next call. */
        Row[] solve(Points points, double[][] parts, SizeRule rule) {
            setUnsized(points, parts);
            for (Row row : sum) {
                row.fill(0);
            }
            for (int size = 0; size < rule.count(); size++) {
                contours.checkCancelled();
                for (int speed = 0; speed < speeds.length; speed++) {
                    rule.setSending(points, size, speeds[speed], sent[speed]);
                }
                for (int arc = 0; arc < factors.length; arc++) {
                    factors[arc].setProduct(unsized[arc], sent[speedOfArc[arc]]);
                }
                residual = Math.max(residual, solver.solve(factors, x));
                rule.setWeight(points, size, spare);
                for (int state = 1; state < sum.length; state++) {
                    sum[state].addProduct(spare, x[state]);
                }
            }
            return sum;
        }

        private void setUnsized(Points points, double[][] parts) {
            for (int arc = 0; arc < parts.length; arc++) {
                points.setDelay(unsized[arc], walks.chance[arc], walks.hops[arc].shift);
                if (parts[arc].length > 0) {
                    points.select(parts[arc], spare);
                    unsized[arc].setProduct(unsized[arc], spare);
                }
            }
        }
    }
}
