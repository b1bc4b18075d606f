package org.sojourn.plugin.internal.view;

import javax.swing.Icon;
import javax.swing.SwingUtilities;
import org.gephi.datalab.spi.ContextMenuItemManipulator;
import org.gephi.datalab.spi.ManipulatorUI;
import org.gephi.datalab.spi.nodes.NodesManipulator;
import org.gephi.datalab.spi.nodes.NodesManipulatorBuilder;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.Node;
import org.gephi.visualization.spi.GraphContextMenuItem;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;
import org.sojourn.formats.internal.options.Option;
import org.sojourn.plugin.internal.run.Runner;
import org.sojourn.plugin.internal.state.WorkspaceState;
import org.sojourn.plugin.internal.ui.Texts;
import org.sojourn.report.internal.look.Look;

/** "Latency to here" and "Latency from here" in a node's context menu, on the map and in the data laboratory. */
public abstract class NodeMenu implements GraphContextMenuItem, NodesManipulator, NodesManipulatorBuilder {
    /** Gephi groups items of one type between separators, and orders the groups by it. */
    private static final int GROUP = 50;

    private final Look look;
    private final int position;
    private volatile @Nullable Node node;

    NodeMenu(Look look, int position) {
        this.look = look;
        this.position = position;
    }

    /** Colours every node by the latency of its trip to this one. */
    @ServiceProviders({
        @ServiceProvider(service = GraphContextMenuItem.class),
        @ServiceProvider(service = NodesManipulatorBuilder.class)
    })
    public static final class ToHere extends NodeMenu {
        public ToHere() {
            super(Look.LATENCY_TO, 0);
        }
    }

    /** Colours every node by the latency of the trip to it from this one. */
    @ServiceProviders({
        @ServiceProvider(service = GraphContextMenuItem.class),
        @ServiceProvider(service = NodesManipulatorBuilder.class)
    })
    public static final class FromHere extends NodeMenu {
        public FromHere() {
            super(Look.LATENCY_FROM, 1);
        }
    }

    @Override
    public void setup(Graph graph, Node[] nodes) {
        node = nodes.length == 1 ? nodes[0] : null;
    }

    @Override
    public void setup(Node[] nodes, Node clickedNode) {
        node = clickedNode;
    }

    @Override
    public void execute() {
        Node focus = node;
        if (focus != null) {
            SwingUtilities.invokeLater(() -> Viewer.current().ifPresent(viewer -> {
                viewer.showAfterNextRun(look);
                WorkspaceState state = viewer.state();
                Runner.analyze(
                        state, state.inputs().with(Option.FOCUS, focus.getId().toString()));
            }));
        }
    }

    @Override
    public boolean canExecute() {
        return node != null;
    }

    @Override
    public boolean isAvailable() {
        return node != null;
    }

    @Override
    public String getName() {
        return Texts.of(NodeMenu.class).get("menu." + look.id());
    }

    @Override
    public String getDescription() {
        return Texts.of(NodeMenu.class).get("menu." + look.id() + ".tip");
    }

    @Override
    public NodesManipulator getNodesManipulator() {
        return this;
    }

    @Override
    public int getType() {
        return GROUP;
    }

    @Override
    public int getPosition() {
        return position;
    }

    @Override
    public @Nullable ManipulatorUI getUI() {
        return null;
    }

    @Override
    public @Nullable Icon getIcon() {
        return null;
    }

    @Override
    public ContextMenuItemManipulator @Nullable [] getSubItems() {
        return null;
    }

    @Override
    public @Nullable Integer getMnemonicKey() {
        return null;
    }
}
