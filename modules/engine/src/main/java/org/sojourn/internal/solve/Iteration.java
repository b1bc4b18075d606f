package org.sojourn.internal.solve;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Iterates until the relative error of every entry is proved to be within a tolerance.
 *
 * <p>A small residual {@code r} alone proves nothing when walks are long. But {@code A⁻¹} has no negative entry, so
 * given a <em>witness</em>, a positive {@code w} with {@code A⁻¹w ≤ z}, the error is at most {@code max(|r|/w)·z}. The
 * right-hand side is its own witness where it is nowhere small; otherwise an earlier one serves, or one more rough
 * solve finds one.
 */
final class Iteration implements Method {
    private final Component component;
    private final BiCgStab corrector;
    private final double tolerance;
    private final Earlier visits = new Earlier();
    private final Earlier sums = new Earlier();

    Iteration(Component component, BiCgStab corrector, double tolerance) {
        this.component = component;
        this.corrector = corrector;
        this.tolerance = tolerance;
        if (Vectors.min(component.leak) > 0) {
            sums.witness = Witness.ofLeaks(component.leak);
        }
    }

    @Override
    public double solve(Side side, double[][] vectors, @Nullable Guess guess) {
        return solve(side, vectors, guess, visits.answer);
    }

    @Override
    public Runnable rehearsal(Supplier<double[][]> likely) {
        return () -> solve(Side.SUMS, likely.get(), null, null);
    }

    private double solve(Side side, double[][] vectors, @Nullable Guess guess, @Nullable Refinement weights) {
        Earlier before = side == Side.SUMS ? sums : visits;
        Proof[] proofs = new Proof[vectors.length];
        Method.forEach(vectors.length, component.arcs(), index -> {
            Refinement answer = new Refinement(component, side, corrector, vectors[index]);
            if (side == Side.SUMS) {
                new Start(answer, component.leak, before.answer, weights)
                        .from(guess == null ? null : state -> guess.of(index, state));
            }
            proofs[index] = new Proof(answer, before.witness);
            if (proofs[index].bound() > tolerance) {
                proofs[index].complete(tolerance);
            }
        });
        double error = 0;
        for (int index = 0; index < vectors.length; index++) {
            vectors[index] = proofs[index].answer.solution;
            error = Math.max(error, proofs[index].bound());
            before.takeOver(proofs[index]);
        }
        return error;
    }

    /** What one side's latest solve leaves for the next. */
    private final class Earlier {
        private @Nullable Refinement answer;
        private @Nullable Witness witness;

        void takeOver(Proof proof) {
            if (proof.witness() != null) {
                if (answer != null) {
                    component.spares.giveBack(answer.residual);
                }
                answer = proof.answer;
                witness = proof.witness();
            }
        }
    }
}
