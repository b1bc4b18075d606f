package org.sojourn.plugin.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.plugin.internal.TestWorkspace.set;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.gephi.graph.api.Column;
import org.gephi.graph.api.Edge;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.graph.api.Table;
import org.junit.jupiter.api.Test;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.model.Progress;
import org.sojourn.plugin.internal.TestWorkspace;
import org.sojourn.plugin.internal.graph.ColumnGroup;
import org.sojourn.plugin.internal.graph.ResultColumns;
import org.sojourn.plugin.internal.state.Inputs;
import org.sojourn.plugin.internal.state.Run;

/** Runs out of memory for real, in a process of its own, at one stage of a run after another. */
class SmallHeapTest {
    private static final int NODES = 4000;
    private static final int EDGES_PER_NODE = 5;
    private static final int BLOCK_BYTES = 1 << 16;
    private static final int BLOCKS_PER_STEP = 16;

    @Test
    void runningOutOfMemoryLeavesTheProjectAsItWas() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java,
                        "-Xmx80m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.awt.headless=true",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SmallHeapTest.class.getName())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).contains("A run failed", "A write failed");
    }

    public static void main(String[] arguments) {
        TestWorkspace ring = ring();
        Run first = ring.analyze();
        Inputs doubled = first.inputs().with(Option.SCALE, "2");
        untilItFits("A run", ring, () -> ring.run(Tool.ANALYZE, doubled));
        untilItFits(
                "A write",
                ring,
                () -> new ResultColumns(first.snapshot())
                        .add(ColumnGroup.ANALYSIS, first.result(), Progress.NONE)
                        .add(ColumnGroup.PROPOSAL, first.result(), Progress.NONE)
                        .write());
        System.exit(0);
    }

    /** Fills the heap, and frees a little more of it after each attempt that fails. */
    private static void untilItFits(String name, TestWorkspace workspace, Runnable attempt) {
        List<Object> before = contents(workspace);
        Deque<byte[]> ballast = new ArrayDeque<>(10_000);
        try {
            while (true) {
                ballast.add(new byte[BLOCK_BYTES]);
            }
        } catch (OutOfMemoryError full) {
            free(ballast);
        }
        while (!succeeds(attempt)) {
            free(ballast);
            System.out.println(name + " failed");
            require(contents(workspace).equals(before));
        }
        ballast.clear();
        require(!contents(workspace).equals(before));
    }

    private static List<Object> contents(TestWorkspace workspace) {
        return List.of(checksum(workspace), workspace.state.run(), workspace.state.inputs());
    }

    private static void free(Deque<byte[]> ballast) {
        for (int block = 0; block < BLOCKS_PER_STEP; block++) {
            ballast.removeLast();
        }
    }

    private static boolean succeeds(Runnable run) {
        try {
            run.run();
            return true;
        } catch (OutOfMemoryError e) {
            return false;
        }
    }

    private static void require(boolean holds) {
        if (!holds) {
            System.out.println("The project is not as it should be");
            System.exit(1);
        }
    }

    private static TestWorkspace ring() {
        TestWorkspace ring = TestWorkspace.empty();
        for (int node = 0; node < NODES; node++) {
            set(ring.node(Integer.toString(node)), "exit", 0.2);
        }
        for (int edge = 0; edge < NODES * EDGES_PER_NODE; edge++) {
            Node source = ring.node(Integer.toString(edge % NODES));
            Node target = ring.node(Integer.toString((edge + 1 + edge / NODES) % NODES));
            Edge link = ring.model.factory().newEdge(source, target, 0, 1 + edge % 7, false);
            ring.model.getGraph().addEdge(link);
            set(link, "delay", 1.0 + edge % 11);
        }
        return ring;
    }

    /** Takes the write lock too, which a leaked read lock would refuse. */
    private static long checksum(TestWorkspace workspace) {
        Graph graph = workspace.model.getGraph();
        graph.writeLock();
        try {
            return checksum(workspace.model.getNodeTable(), graph.getNodes())
                    ^ checksum(workspace.model.getEdgeTable(), graph.getEdges());
        } finally {
            graph.writeUnlock();
        }
    }

    private static long checksum(Table table, Iterable<? extends Element> elements) {
        long sum = 0;
        for (Column column : table.toArray()) {
            sum = 31 * sum + column.getTitle().hashCode();
            for (Element element : elements) {
                sum = 31 * sum + Objects.hashCode(element.getAttribute(column));
            }
        }
        return sum;
    }
}
