package org.sojourn.formats.internal.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.model.InputException;

/**
 * A folder for the files of one result, which never replace an input.
 *
 * <p>The files take their names only when all are complete, and summary.json does so last: where it stands, the
 * result is whole.
 */
public final class OutputFolder {
    private final Path folder;
    private final List<Path> inputs;

    public OutputFolder(Path folder, Collection<Path> inputs) {
        this.folder = folder;
        this.inputs = List.copyOf(inputs);
    }

    /** Fails unless files of these names could be written. Changes nothing, so it can come before a long run. */
    public void check(Collection<String> names) {
        Path existing = folder.toAbsolutePath();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new InputException("Results cannot go to " + folder + ": " + existing
                    + (Files.isDirectory(existing) ? " is read-only." : " is a file.") + " Choose another folder.");
        }
        for (String name : names) {
            Path file = folder.resolve(name);
            if (Files.isDirectory(file) || isInput(file)) {
                throw new InputException(file + (Files.isDirectory(file) ? " is a folder" : " is an input")
                        + ", and the results would replace it. Choose another folder for them.");
            }
        }
    }

    /** Whether a file exists and is one of the inputs, by whatever path. */
    public boolean isInput(Path file) {
        try {
            for (Path input : inputs) {
                if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Writes the files in the map's order, all or none. */
    public void write(Map<String, Content> files) {
        check(files.keySet());
        Map<String, Path> drafts = new LinkedHashMap<>();
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            for (Map.Entry<String, Content> file : files.entrySet()) {
                Path draft =
                        folder.resolve("." + file.getKey() + "." + Long.toHexString(System.nanoTime()) + ".partial");
                drafts.put(file.getKey(), draft);
                draft.toFile().deleteOnExit();
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                    file.getValue().writeTo(out);
                }
            }
            publish(drafts);
        } catch (IOException e) {
            throw failure(e);
        } finally {
            drafts.values().forEach(draft -> draft.toFile().delete());
        }
    }

    private void publish(Map<String, Path> drafts) throws IOException {
        List<String> names = new ArrayList<>(drafts.keySet());
        if (names.remove(ResultFiles.SUMMARY)) {
            Files.deleteIfExists(folder.resolve(ResultFiles.SUMMARY));
            names.add(ResultFiles.SUMMARY);
        }
        for (String name : names) {
            Files.move(drafts.get(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private InputException failure(IOException cause) {
        String reason = cause instanceof AccessDeniedException ? "access is denied" : cause.getMessage();
        return new InputException(
                "The results could not be written to " + folder + ": " + reason
                        + ". Make room, close programs that hold the files, or choose another folder.",
                cause);
    }
}
