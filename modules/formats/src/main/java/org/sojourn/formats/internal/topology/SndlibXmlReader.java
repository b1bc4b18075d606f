package org.sojourn.formats.internal.topology;

import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.syntax.Element;
import org.sojourn.formats.internal.syntax.Xml;
import org.sojourn.formats.internal.table.GraphTables;

/** SNDlib's XML: a network with its demands, or a demand matrix alone. */
final class SndlibXmlReader extends SingleFileReader {
    SndlibXmlReader() {
        super("SNDlib XML");
    }

    @Override
    public boolean recognises(Source source) {
        return hasXmlRoot(source, "network")
                && (source.head().contains("sndlib") || source.head().contains("networkStructure"));
    }

    @Override
    GraphTables read(Source source) {
        Sndlib network = new Sndlib(source);
        Xml.parse(source, element -> take(element, network));
        return network.finish(format());
    }

    private static boolean take(Element element, Sndlib network) {
        switch (element.parent().name() + "/" + element.name()) {
            case "network/meta":
                element.children().forEach(entry -> network.meta(entry.name(), entry.text(), entry.line()));
                return true;
            case "networkStructure/nodes":
                if (element.text("@coordinatesType").equals("pixel")) {
                    network.positionsArePixels();
                }
                return true;
            case "nodes/node":
                int node = network.node(element.require("@id").text(), element.line());
                Element place = element.find("coordinates");
                if (place != null) {
                    network.position(
                            node,
                            place.require("x").number(),
                            place.require("y").number());
                }
                return true;
            case "links/link":
                link(element, network);
                return true;
            case "demands/demand":
                network.demand(
                        element.require("source").text(),
                        element.require("target").text(),
                        element.require("demandValue").amount(),
                        element.line());
                return true;
            default:
                return false;
        }
    }

    private static void link(Element link, Sndlib network) {
        Element installed = link.find("preInstalledModule");
        List<String> modules = link.items("additionalModules").stream()
                .map(module -> Sndlib.module(
                        module.require("capacity").amount(),
                        module.require("cost").number()))
                .collect(Collectors.toList());
        network.link(
                link.text("@id"),
                link.require("source").text(),
                link.require("target").text(),
                installed == null ? 0 : installed.require("capacity").amount(),
                modules,
                link.line());
    }
}
