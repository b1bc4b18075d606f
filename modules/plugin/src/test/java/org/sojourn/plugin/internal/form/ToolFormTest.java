package org.sojourn.plugin.internal.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollBar;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.formats.internal.options.Options;
import org.sojourn.formats.internal.role.Role;
import org.sojourn.formats.internal.table.GraphTables;
import org.sojourn.plugin.internal.TestWorkspace;
import org.sojourn.plugin.internal.run.Tool;
import org.sojourn.plugin.internal.state.Inputs;

class ToolFormTest {
    private final TestWorkspace line = TestWorkspace.line();

    /** Makes a form and examines it on the Swing thread. */
    private void withForm(Tool tool, Options options, Consumer<ToolForm> test) {
        Inputs inputs = line.state.inputs().withOptions(options);
        FutureTask<Void> task =
                new FutureTask<>(() -> test.accept(new ToolForm(tool, line.state.readGraph(inputs), inputs)), null);
        SwingUtilities.invokeLater(task);
        try {
            task.get();
        } catch (ExecutionException | InterruptedException e) {
            throw new AssertionError(e.getCause());
        }
    }

    private static Stream<Component> all(Component root) {
        boolean opens = root instanceof Container && !(root instanceof JComboBox || root instanceof JScrollBar);
        Stream<Component> children = opens ? Arrays.stream(((Container) root).getComponents()) : Stream.empty();
        return Stream.concat(Stream.of(root), children.flatMap(ToolFormTest::all));
    }

    private static Stream<Component> named(ToolForm form, String name) {
        return all(form.panel()).filter(component -> name.equals(component.getName()));
    }

    private static JComboBox<?> box(ToolForm form, String name) {
        return (JComboBox<?>) named(form, name).findFirst().orElseThrow();
    }

    private static List<String> texts(ToolForm form, String name) {
        return named(form, name).map(text -> ((JTextComponent) text).getText()).collect(Collectors.toList());
    }

    @ParameterizedTest
    @EnumSource
    void anUntouchedFormChangesNothingAndEveryControlExplainsItself(Tool tool) {
        withForm(tool, Options.NONE, form -> {
            assertThat(form.inputs()).isEqualTo(line.state.inputs());
            // An undirected line is no tree whose edges lead to a root, and capacities need a budget.
            form.onSoundness(sound -> assertThat(sound).isEqualTo(tool != Tool.TREE && tool != Tool.CAPACITY));
            assertThat(all(form.panel())
                            .filter(each -> each instanceof JComboBox
                                    || each instanceof JTextField
                                    || (each instanceof AbstractButton && each.getName() != null)))
                    .hasSizeGreaterThan(20)
                    .allSatisfy(control ->
                            assertThat(((JComponent) control).getToolTipText()).isNotBlank())
                    .allSatisfy(
                            control -> assertThat(control.getAccessibleContext().getAccessibleName())
                                    .isNotBlank());
        });
    }

    @ParameterizedTest
    @EnumSource
    void everyOptionOfAToolHasAField(Tool tool) {
        List<Option> inTheirOwnRows = List.of(Option.SCALE, Option.LOAD, Option.BUDGET, Option.MAX_LATENCY);
        withForm(
                tool,
                Options.NONE,
                form -> assertThat(Option.values())
                        .filteredOn(option -> tool.takes(option) && !inTheirOwnRows.contains(option))
                        .allSatisfy(
                                option -> assertThat(named(form, option.flag())).hasSize(1)));
    }

    @ParameterizedTest
    @EnumSource
    void noTwoControlsOnViewShareAMnemonic(Tool tool) {
        Inputs inputs = line.state.inputs();
        Pages pages = new Pages(tool, new Context(line.state.readGraph(inputs).tables(), inputs, () -> {}));
        for (Grid page : pages.more.values()) {
            Stream<Integer> keys = Stream.concat(all(pages.first.panel()), all(page.panel()))
                    .filter(Component::isVisible)
                    .map(each -> each instanceof JLabel
                            ? ((JLabel) each).getDisplayedMnemonic()
                            : each instanceof AbstractButton ? ((AbstractButton) each).getMnemonic() : 0)
                    .filter(key -> key != 0);
            assertThat(Stream.concat(keys, Stream.of((int) 'M', (int) 'S')).map(Character::toString))
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void savedChoicesComeBackAsTheyWere() {
        TestWorkspace.set(line.node("a"), "people", 3);
        Options options = Options.of(Map.of(
                "routing",
                "shortest",
                "demands",
                "gravity:people",
                "load",
                "80%",
                "refine",
                "true",
                "focus",
                "b",
                "packet-size",
                "imix",
                "time-unit",
                "s",
                "column.cost",
                "delay",
                "column.edge.delay",
                "delay (us)",
                "default.buffer",
                "32"));

        withForm(Tool.ANALYZE, options, form -> {
            assertThat(form.inputs().options()).isEqualTo(options);
            // Refine, focus, packet size and time unit.
            assertThat(texts(form, "changed")).containsExactly("4 settings here are changed.");
            assertThat(texts(form, "mistake")).isEmpty();
        });
    }

    @Test
    void showsTheGuessesAndWhatAutomaticComesTo() {
        withForm(Tool.ANALYZE, Options.NONE, form -> {
            assertThat(box(form, "role.edge.delay").getSelectedItem()).isEqualTo("delay");
            assertThat(box(form, "role.edge.delay.unit").getSelectedItem()).isEqualTo("ms");
            assertThat(texts(form, "hint"))
                    .anyMatch(hint -> hint.contains("ECMP"))
                    .anyMatch(hint -> hint.contains("2 demands"));

            box(form, "role.edge.delay.unit").setSelectedItem("s");
            box(form, "role.capacity").setSelectedItem("(none)");
            line.run(Tool.ANALYZE, form.inputs());
        });

        assertThat(line.node("a").getAttribute("sojourn_latency")).isEqualTo(4000.0);
    }

    @Test
    void eachMistakeIsShownAndBlocksOk() {
        line.edge("ab").setWeight(-1);
        Options options = Options.NONE.with(Option.PERCENTILES, "150").withColumn(Role.EDGE_LOSS, "gone");

        withForm(Tool.ANALYZE, options, form -> {
            assertThat(texts(form, "mistake")).hasSize(3);
            assertThat(String.join("\n", texts(form, "mistake"))).contains("-1", "150", "gone");
            assertThat(named(form, "pages")).allMatch(Component::isVisible);
            form.onSoundness(sound -> assertThat(sound).isFalse());
        });
    }

    @Test
    void theBudgetFirstOfferedIsThePriceOfTodaysCapacities() {
        Inputs inputs = line.state.inputs();
        GraphTables graph = line.state.readGraph(inputs).tables();
        Inputs aimed = inputs.with(Option.MAX_LATENCY, "9");

        // Four links of 8 Mbit/s.
        assertThat(PresentPrice.offered(inputs, graph)).isEqualTo(inputs.with(Option.BUDGET, "32 Mbps"));
        assertThat(PresentPrice.offered(aimed, graph)).isEqualTo(aimed);
    }

    @Test
    void aMistakeNamesTheFieldAndNotTheFlag() {
        withForm(
                Tool.TREE,
                Options.NONE,
                form -> assertThat(texts(form, "mistake"))
                        .singleElement()
                        .asString()
                        .contains("(the field “Root”)")
                        .doesNotContain("--"));
    }

    @Test
    void fairnessAsksForCapacitiesBeforeOk() {
        line.model.getEdgeTable().removeColumn("capacity");
        withForm(Tool.FAIRNESS, Options.NONE, form -> {
            assertThat(texts(form, "mistake")).singleElement().asString().contains("no link has a capacity");
            form.onSoundness(sound -> assertThat(sound).isFalse());
        });
    }

    @Test
    void optimalRoutingAsksForDestinationsBeforeOk() {
        Options walking = Options.NONE.with(Option.ROUTING, "weights").with(Option.DEMANDS, "free-walk");
        withForm(
                Tool.ROUTING,
                walking,
                form -> assertThat(texts(form, "mistake"))
                        .singleElement()
                        .asString()
                        .contains("needs destinations"));
    }
}
