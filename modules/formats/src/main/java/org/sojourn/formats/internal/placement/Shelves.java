package org.sojourn.formats.internal.placement;

import java.util.List;
import java.util.stream.Collectors;

/** Keeps the separate parts of a graph from lying on each other. */
public final class Shelves {
    private Shelves() {}

    /** Lays parts in rows below some other nodes, with a gap between them. */
    public static void arrange(List<int[]> parts, int[] below, double[] x, double[] y, double gap) {
        Box above = new Box(below, x, y);
        List<Box> boxes = parts.stream().map(part -> new Box(part, x, y)).collect(Collectors.toList());
        double area = boxes.stream()
                .mapToDouble(box -> (box.width + gap) * (box.height + gap))
                .sum();
        double rowWidth = Math.max(above.width, 1.3 * Math.sqrt(area));
        double left = 0;
        double top = above.top - above.height - gap;
        double rowHeight = 0;
        for (int i = 0; i < parts.size(); i++) {
            Box box = boxes.get(i);
            if (left > 0 && left + box.width > rowWidth) {
                left = 0;
                top -= rowHeight + gap;
                rowHeight = 0;
            }
            for (int node : parts.get(i)) {
                x[node] += above.left + left - box.left;
                y[node] += top - box.top;
            }
            left += box.width + gap;
            rowHeight = Math.max(rowHeight, box.height);
        }
    }
}
