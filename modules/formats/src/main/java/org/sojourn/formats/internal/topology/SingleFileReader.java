package org.sojourn.formats.internal.topology;

import java.util.List;
import java.util.regex.Pattern;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.source.TopologyReader;
import org.sojourn.formats.internal.table.GraphTables;

/** A format in which each file stands alone. */
abstract class SingleFileReader implements TopologyReader {
    private final String format;

    SingleFileReader(String format) {
        this.format = format;
    }

    @Override
    public final String format() {
        return format;
    }

    @Override
    public final GraphTables read(List<Source> sources) {
        if (sources.size() > 1) {
            throw Topologies.twoNetworks(sources.get(0).name(), sources.get(1).name());
        }
        return read(sources.get(0));
    }

    abstract GraphTables read(Source source);

    /** Whether a file is XML with this root element. */
    static boolean hasXmlRoot(Source source, String name) {
        String head = source.head().stripLeading();
        int at = 0;
        while (head.startsWith("<?", at) || head.startsWith("<!", at)) {
            at = head.indexOf('<', head.startsWith("<!--", at) ? Math.max(at + 1, head.indexOf("-->", at)) : at + 1);
        }
        return head.startsWith("<")
                && at >= 0
                && Pattern.compile("<(\\w+:)?" + name + "\\b")
                        .matcher(head)
                        .region(at, head.length())
                        .lookingAt();
    }
}
