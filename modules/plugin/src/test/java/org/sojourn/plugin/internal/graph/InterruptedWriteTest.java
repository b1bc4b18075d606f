package org.sojourn.plugin.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.TestWorkspace;

/** A write that stops half way leaves every column and cell as it was. */
class InterruptedWriteTest {
    private static final int NODES = 3 * GraphSnapshot.ROWS_BETWEEN_CHECKS;

    private final TestWorkspace chain = TestWorkspace.empty();

    static List<Runnable> failures() {
        return List.of(
                () -> {
                    throw new CancellationException();
                },
                () -> {
                    throw new OutOfMemoryError();
                });
    }

    @ParameterizedTest
    @MethodSource("failures")
    void atAnyMoment(Runnable failure) {
        for (int node = 1; node < NODES; node++) {
            chain.link("n" + (node - 1), "n" + node, true);
        }
        GraphSnapshot snapshot = GraphSnapshot.of(chain.model.getGraph(), "chain");
        columns(snapshot, "old", "ms", row -> row % 3 == 0 ? Double.NaN : row).write();
        List<Object> before = contents();

        int failedUnderLock = 0;
        for (int moment = 0; ; moment++) {
            Tripwire wire = new Tripwire(moment, failure);
            try {
                columns(snapshot, "new", "us", row -> row % 5 == 0 ? Double.NaN : -row)
                        .write(wire);
                break;
            } catch (CancellationException | OutOfMemoryError e) {
                assertThat(contents().equals(before))
                        .as("unchanged at moment %d", moment)
                        .isTrue();
                assertThat(chain.model.getGraph().getLock().getReadHoldCount()).isZero();
                assertThat(chain.model.getGraph().getLock().getWriteHoldCount()).isZero();
                failedUnderLock += wire.underLock ? 1 : 0;
            }
        }

        assertThat(failedUnderLock).isGreaterThan(2);
        assertThat(chain.node("n7").getAttribute("sojourn_new")).isEqualTo(-7.0);
        assertThat(chain.node("n7").getAttribute("sojourn_time")).isEqualTo(-7.0);
        assertThat(chain.node("n5").getAttribute("sojourn_kept")).isNull();
        assertThat(chain.model.getNodeTable().hasColumn("sojourn_old")).isFalse();
    }

    private static ResultColumns columns(GraphSnapshot snapshot, String own, String unit, IntToDoubleFunction numbers) {
        return new ResultColumns(snapshot)
                .addNodeNumbers(ColumnGroup.ANALYSIS, "kept", "Kept", numbers)
                .addNodeNumbers(ColumnGroup.ANALYSIS, own, own, numbers)
                .addNodeNumbers(ColumnGroup.ANALYSIS, "time", "Time (" + unit + ")", numbers)
                .addEdgeNumbers(ColumnGroup.ANALYSIS, "kept", "Kept", numbers)
                .addEdgeNumbers(ColumnGroup.ANALYSIS, own, own, numbers);
    }

    private List<Object> contents() {
        List<Object> contents = new ArrayList<>();
        Graph graph = chain.model.getGraph();
        for (Element[] elements :
                List.<Element[]>of(graph.getNodes().toArray(), graph.getEdges().toArray())) {
            for (Column column : elements[0].getTable().toArray()) {
                contents.add(column.getTitle());
                Arrays.stream(elements).forEach(element -> contents.add(element.getAttribute(column)));
            }
        }
        return contents;
    }

    /** Fails at one of the moments when the writer asks whether to go on. */
    private final class Tripwire implements Progress {
        boolean underLock;
        private final Runnable failure;
        private int checksLeft;

        Tripwire(int moment, Runnable failure) {
            this.checksLeft = moment;
            this.failure = failure;
        }

        @Override
        public boolean isCancelled() {
            if (checksLeft-- == 0) {
                underLock = chain.model.getGraph().getLock().getWriteHoldCount() > 0;
                failure.run();
            }
            return false;
        }
    }
}
