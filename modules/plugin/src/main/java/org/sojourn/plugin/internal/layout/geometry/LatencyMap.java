package org.sojourn.plugin.internal.layout.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.formats.internal.placement.Shelves;
import org.sojourn.model.Progress;

/** Draws nodes as far apart as the shortest way between them, with every connected part to one scale. */
public final class LatencyMap {
    private static final double GAP = 80;

    private LatencyMap() {}

    /**
     * Moves the free nodes. Each part keeps its bearing as far as it can. Two fixed nodes in one part set the scale;
     * otherwise the zoom multiplies a comfortable size.
     */
    public static void arrange(Drawing drawing, Spans spans, double zoom, Progress progress) {
        List<Piece> pieces = new ArrayList<>();
        for (Part part : spans.parts()) {
            pieces.add(new Piece(part, drawing.select(part.members), progress));
        }
        double scale = scale(pieces, zoom * drawing.comfortableWidth());
        List<int[]> loose = new ArrayList<>();
        for (Piece piece : pieces) {
            piece.finish(scale, progress);
            for (int i = 0; i < piece.members.length; i++) {
                drawing.move(piece.members[i], piece.drawn.x[i], piece.drawn.y[i]);
            }
        }
        boolean anchored = pieces.stream().anyMatch(piece -> piece.anchors.length > 0);
        IntStream.Builder staying = IntStream.builder();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (anchored ? piece.anchors.length > 0 : i == 0) {
                Arrays.stream(piece.members).forEach(staying);
            } else {
                loose.add(piece.members);
            }
        }
        Shelves.arrange(loose, staying.build().toArray(), drawing.x, drawing.y, GAP);
    }

    private static double scale(List<Piece> pieces, double width) {
        double onScreen = 0;
        double inSpans = 0;
        double widest = 0;
        for (Piece piece : pieces) {
            onScreen += piece.before.select(piece.anchors).spread();
            inSpans += piece.drawn.select(piece.anchors).spread();
            widest = Math.max(widest, piece.drawn.extent());
        }
        return onScreen > 0 && inSpans > 0 ? onScreen / inSpans : widest > 0 ? width / widest : 1;
    }

    /** One connected part on its way to the screen. */
    private static final class Piece {
        final int[] members;
        final int[] anchors;
        final Drawing before;
        final Drawing drawn;
        private final Part part;

        Piece(Part part, Drawing before, Progress progress) {
            this.part = part;
            this.before = before;
            members = part.members;
            anchors = IntStream.range(0, members.length)
                    .filter(node -> before.fixed[node])
                    .toArray();
            drawn = members.length > 1 ? new Stress(part, progress).draw(progress) : new Drawing(1);
        }

        void finish(double scale, Progress progress) {
            drawn.scale(scale);
            drawn.alignTo(before, IntStream.range(0, members.length).toArray());
            if (anchors.length > 0) {
                drawn.alignTo(before, anchors);
            }
            if (anchors.length > 1) {
                for (int node : anchors) {
                    drawn.put(node, before.x[node], before.y[node], true);
                }
                new Stress(part, progress).relax(drawn, scale, progress);
            }
        }
    }
}
