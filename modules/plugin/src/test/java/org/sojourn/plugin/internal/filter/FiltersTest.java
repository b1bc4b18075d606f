package org.sojourn.plugin.internal.filter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.plugin.internal.TestWorkspace.set;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gephi.filters.api.FilterController;
import org.gephi.filters.api.Query;
import org.gephi.graph.api.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openide.util.Lookup;
import org.sojourn.plugin.internal.TestWorkspace;

class FiltersTest {
    private final FilterController filters = Lookup.getDefault().lookup(FilterController.class);

    @Test
    void bottlenecksKeepBusyEdgesWithTheirEnds() {
        TestWorkspace line = TestWorkspace.line();
        line.state.setDemands(TestWorkspace.table("source,target,rate\nb,a,800\nb,c,500"));
        Query query = filters.createQuery(new BottlenecksFilter.Builder());

        assertThat(visible(line, query)).hasSize(5);
        assertThat(remark(query)).contains("Analyze", "Nothing is hidden");

        line.analyze();
        assertThat(visible(line, query)).containsExactly("a", "ab", "b");
        ((BottlenecksFilter) query.getFilter()).setPercent(81.0);
        assertThat(visible(line, query)).isEmpty();
        assertThat(remark(query)).contains("The busiest is at 80");
    }

    @Test
    void bottlenecksStartAtALevelThatShowsSomething() {
        TestWorkspace line = TestWorkspace.line();
        line.state.setDemands(TestWorkspace.table("source,target,rate\nb,a,100\nb,c,500"));
        line.analyze();

        assertThat(visible(line, filters.createQuery(new BottlenecksFilter.Builder())))
                .containsExactly("b", "bc", "c");
    }

    @Test
    void theBudgetCountsQueueingInTheChosenDirection() {
        TestWorkspace line = TestWorkspace.line();
        Query query = filters.createQuery(new LatencyBudgetFilter.Builder());
        LatencyBudgetFilter filter = (LatencyBudgetFilter) query.getFilter();
        filter.setNode("c");
        filter.setBudget("7000 us");

        assertThat(visible(line, query)).containsExactly("b", "bc", "c");
        filter.setOutbound(true);
        assertThat(visible(line, query)).containsExactly("a", "ab", "b", "bc", "c");
        filter.setBudget("soon");
        assertThat(visible(line, query)).hasSize(5);
        assertThat(remark(query)).contains("\"soon\"");
    }

    @Test
    void routesAreThoseThatPacketsTake() {
        TestWorkspace fork = fork();
        Query query = filters.createQuery(new RoutesFilter.Builder());
        RoutesFilter filter = (RoutesFilter) query.getFilter();
        filter.setSource("a");
        filter.setTarget("c");

        assertThat(visible(fork, query)).containsExactly("a", "ab", "ac", "b", "bc", "c");
        assertThat(remark(query)).contains("3 edges", "1.25 ms");
        filter.setPercent(50.0);
        assertThat(visible(fork, query)).containsExactly("a", "ac", "c");
        filter.setSource("d");
        assertThat(visible(fork, query)).containsExactly("c", "d");
        assertThat(remark(query)).startsWith("No packet");
    }

    @Test
    void aSavedFilterWorksAfterReopening(@TempDir Path folder) throws IOException {
        TestWorkspace line = TestWorkspace.line();
        set(line.edge("ab"), "delay", 50);
        Query query = filters.createQuery(new LatencyBudgetFilter.Builder());
        ((LatencyBudgetFilter) query.getFilter()).setNode("c");
        filters.add(query);

        TestWorkspace reopened = line.savedAndReopened(folder.resolve("budget.gephi"));

        assertThat(visible(reopened, filters.getModel().getQueries()[0])).containsExactly("b", "bc", "c");
    }

    @Test
    void anAnalysisOfAFilteredGraphDoesNotHideTheRestForGood() {
        TestWorkspace line = TestWorkspace.line();
        line.hide("a");
        line.analyze();
        Query query = filters.createQuery(new LatencyBudgetFilter.Builder());
        ((LatencyBudgetFilter) query.getFilter()).setNode("c");

        assertThat(visible(line, query)).containsExactly("a", "ab", "b", "bc", "c");
    }

    @Test
    void slowWorkLeavesTheLockAndThenFiltersAgain() throws Exception {
        TestWorkspace line = TestWorkspace.line();
        Query query = filters.createQuery(new LatencyBudgetFilter.Builder());
        LatencyBudgetFilter filter = (LatencyBudgetFilter) query.getFilter();
        filter.setNode("c");
        filter.setBudget("7");
        filter.patience = Duration.ZERO;
        assertThat(visible(line, query)).hasSize(5);
        assertThat(remark(query)).startsWith("Working");

        filters.add(query);
        filters.setCurrentQuery(query);
        filter.setOutbound(true);
        filter.setBudget("5");
        filters.filterVisible(query);

        for (int looks = 0; looks < 1000 && line.model.getGraphVisible().getNodeCount() == 3; looks++) {
            Thread.sleep(20);
        }
        assertThat(line.model.getGraphVisible().getNodes().toArray()).containsExactly(line.node("b"), line.node("c"));
        filters.filterVisible(null);
    }

    @Test
    void keptLatenciesGoWhenTheGraphIsEdited() {
        TestWorkspace line = TestWorkspace.line();
        Query query = filters.createQuery(new LatencyBudgetFilter.Builder());
        ((LatencyBudgetFilter) query.getFilter()).setNode("c");
        assertThat(visible(line, query)).hasSize(5);

        set(line.edge("ab"), "delay", 50);

        assertThat(visible(line, query)).containsExactly("b", "bc", "c");
    }

    /** From a, three packets in four go straight to c and one goes by b. Beyond c lies d. */
    private static TestWorkspace fork() {
        TestWorkspace fork = TestWorkspace.empty();
        fork.link("a", "c", true).setWeight(3);
        fork.link("a", "b", true);
        fork.link("b", "c", true);
        fork.link("c", "d", true);
        return fork;
    }

    private List<String> visible(TestWorkspace workspace, Query query) {
        Graph view = workspace.model.getGraph(filters.filter(query));
        return Stream.concat(
                        Arrays.stream(view.getNodes().toArray()),
                        Arrays.stream(view.getEdges().toArray()))
                .map(element -> element.getId().toString())
                .sorted()
                .collect(Collectors.toList());
    }

    private static String remark(Query query) {
        return ((SojournFilter) query.getFilter()).remark();
    }
}
