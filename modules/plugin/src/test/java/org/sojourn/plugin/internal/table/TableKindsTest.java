package org.sojourn.plugin.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.formats.internal.table.Table;
import org.sojourn.plugin.internal.TestWorkspace;
import org.sojourn.plugin.internal.state.InputTable;
import org.sojourn.plugin.internal.state.Inputs;

class TableKindsTest {
    @Test
    void aRouteThatIsLeftOutIsNamedWithTheStepThatHasNoLink() {
        TestWorkspace line = TestWorkspace.line();
        Table routes = TestWorkspace.table("source,target,path\na,b,a>b\na,c,a>c");

        List<String> warnings = TableKinds.check(
                InputTable.ROUTES, routes, line.state.readGraph(Inputs.NONE).tables());

        assertThat(String.join(" ", warnings)).contains("1 route left out", "line 3");
    }
}
