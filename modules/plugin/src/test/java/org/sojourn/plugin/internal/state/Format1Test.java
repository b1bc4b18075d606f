package org.sojourn.plugin.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.gephi.filters.api.FilterController;
import org.gephi.layout.api.LayoutController;
import org.gephi.project.api.ProjectController;
import org.gephi.project.api.Workspace;
import org.gephi.statistics.api.StatisticsController;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openide.util.Lookup;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.plugin.internal.TestWorkspace;
import org.sojourn.plugin.internal.layout.GeographicLayout;
import org.sojourn.plugin.internal.layout.LatencyMapLayout;
import org.sojourn.plugin.internal.layout.LatencyRingsLayout;
import org.sojourn.plugin.internal.layout.SojournLayout;
import org.sojourn.plugin.internal.statistics.SojournStatistics;
import org.sojourn.plugin.internal.view.Viewer;
import org.sojourn.report.internal.look.Look;
import org.sojourn.result.Result;

/**
 * A project that every later version must open. It is never saved anew: a later format gets a fixture of its own.
 *
 * <p>Its first workspace is {@link TestWorkspace#line()} with a slow edge a–c, paths that avoid it, a scale of 1.5,
 * times in microseconds, and 16 Mbit/s applied to a→b. It was analysed, painted and kept as a baseline. The second sets
 * every option.
 */
class Format1Test {
    private TestWorkspace saved;

    @BeforeEach
    void open() throws URISyntaxException {
        // Gephi empties a project that is opened while it is open.
        service(ProjectController.class).closeCurrentProject();
        saved = TestWorkspace.open(
                Path.of(getClass().getResource("format-1.gephi").toURI()));
    }

    private static <T> T service(Class<T> type) {
        return Lookup.getDefault().lookup(type);
    }

    @Test
    void settingsAndTablesGiveTheSameFigures() {
        Result result = saved.analyze().result();

        assertThat(saved.state.unread()).isEmpty();
        assertThat(saved.state.inputs().beforeApply()).isPresent();
        assertThat(saved.state
                        .inputs()
                        .table(InputTable.CATALOGUE)
                        .orElseThrow()
                        .column("price")
                        .text(0))
                .isEqualTo("3");
        assertThat(saved.edge("ac").getAttribute("sojourn_traffic")).isEqualTo(0.0);
        assertThat(result.nodes().number("latency", 0))
                .isCloseTo(4000 + 1e6 / (2000 - 750) + 1e6 / (1000 - 750), within(1e-6));
    }

    @Test
    void everyOptionAndRoleIsStillUnderstood() {
        Workspace second = List.copyOf(saved.state.workspace().getProject().getWorkspaces())
                .get(1);
        Options options = WorkspaceState.of(second).inputs().options();

        Options understood = Options.NONE;
        for (Option option : Option.values()) {
            Options alone = Options.NONE.with(option, options.get(option));
            assertThat(alone.problem(option)).isNull();
            understood = understood.with(option, options.get(option));
        }
        for (Role role : Role.values()) {
            understood = understood
                    .withColumn(role, options.mapping().column(role))
                    .withDefault(role, options.mapping().defaultValue(role));
        }
        assertThat(understood.asMap()).hasSize(61).isEqualTo(options.asMap());
    }

    @Test
    void filtersKeepTheirNamesAndTheOrderOfTheirProperties() {
        assertThat(service(FilterController.class).getModel().getQueries())
                .extracting(query -> Arrays.stream(query.getFilter().getProperties())
                        .map(property -> property.getName() + "=" + property.getValue())
                        .collect(Collectors.joining(", ")))
                .containsExactlyInAnyOrder(
                        "percent=70.0", "node=c, budget=7 ms, outbound=true", "source=a, target=c, percent=25.0");
    }

    @Test
    void layoutsKeepTheirNamesAndProperties() {
        LayoutController layouts = service(LayoutController.class);
        LatencyRingsLayout rings = (LatencyRingsLayout) layouts.getModel().getSelectedLayout();
        assertThat(List.<Object>of(rings.getCentre(), rings.getOutbound(), rings.getZoom()))
                .containsExactly("b", true, 2.0);

        for (SojournLayout other :
                List.of(new LatencyMapLayout.Builder().buildLayout(), new GeographicLayout.Builder().buildLayout())) {
            layouts.setLayout(other);
            assertThat(other.getZoom()).isEqualTo(2);
        }
    }

    @Test
    void theStatisticFindsItsReport() {
        assertThat(service(StatisticsController.class).getModel().getReport(SojournStatistics.class))
                .contains("<h1>Sojourn");
    }

    @Test
    void theLookTheBaselineAndTheUsersOwnAppearanceAreThere() {
        Viewer viewer = Viewer.of(saved.state);
        viewer.refresh();
        viewer.await();
        assertThat(viewer.scene().look()).contains(Look.LOAD);

        saved.edge("bc").setAttribute("delay", 3);
        saved.analyze();
        viewer.restoreAppearance();
        viewer.await();

        assertThat((Double) saved.edge("bc").getAttribute("sojourn_change_latency"))
                .isCloseTo(1000, within(1e-6));
        assertThat(saved.node("a").getColor()).isEqualTo(new Color(0x123456));
        assertThat(saved.node("a").size()).isEqualTo(7);
    }
}
