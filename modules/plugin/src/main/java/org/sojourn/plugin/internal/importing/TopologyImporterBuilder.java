package org.sojourn.plugin.internal.importing;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.gephi.io.importer.api.FileType;
import org.gephi.io.importer.spi.FileImporter;
import org.gephi.io.importer.spi.FileImporterBuilder;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.util.lookup.ServiceProvider;
import org.sojourn.formats.internal.source.Source;
import org.sojourn.formats.internal.topology.Topologies;
import org.sojourn.model.InputException;
import org.sojourn.plugin.internal.ui.Texts;

/** Lets File > Open read published topologies. Its position puts it before Gephi's own importers, which have none. */
@ServiceProvider(service = FileImporterBuilder.class, position = 100)
public final class TopologyImporterBuilder implements FileImporterBuilder {
    /** Without .gml and .graphml: Gephi lists those already, and would hand every stream of that type to this. */
    static final List<String> EXTENSIONS = List.of("json", "jsonl", "xml", "txt", "graph", "demands", "intra", "cch");

    @Override
    public FileImporter buildImporter() {
        return new TopologyImporter();
    }

    @Override
    public String getName() {
        return "sojourn";
    }

    @Override
    public FileType[] getFileTypes() {
        String[] dotted = EXTENSIONS.stream().map(extension -> "." + extension).toArray(String[]::new);
        return new FileType[] {new FileType(dotted, Texts.of(getClass()).get("fileType"))};
    }

    @Override
    public boolean isMatchingImporter(FileObject fileObject) {
        boolean ours = isOurs(fileObject);
        if (!ours) {
            Arrivals.forget(fileObject.getNameExt());
        }
        return ours;
    }

    private static boolean isOurs(FileObject fileObject) {
        // No importer of Gephi's takes these, so only this one can say what is wrong with such a file.
        if (EXTENSIONS.contains(fileObject.getExt().toLowerCase(Locale.ROOT))
                && !fileObject.getExt().matches("(?i)json|xml|txt")) {
            return true;
        }
        try {
            File file = FileUtil.toFile(fileObject);
            return Topologies.isPublishedTopology(
                    file == null ? Source.of(fileObject.getNameExt(), fileObject.asBytes()) : Source.of(file.toPath()));
        } catch (InputException | IOException e) {
            return false;
        }
    }
}
