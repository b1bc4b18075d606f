package org.sojourn.formats.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
            if (name.endsWith(".csv") && Files.exists(file) && holdsInputsAndNoResult()) {
                throw new InputException(file + " lies beside the inputs and is no earlier result, but the results"
                        + " would replace it. Choose another folder for them.");
            }
        }
    }

    /** A node table that the user forgot to name is as dear as one that was named. */
    private boolean holdsInputsAndNoResult() {
        return !Files.exists(folder.resolve(ResultFiles.SUMMARY))
                && inputs.stream()
                        .map(Path::getFileName)
                        .anyMatch(name -> name != null && isInput(folder.resolve(name)));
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
        List<String> names = new ArrayList<>(files.keySet());
        names.sort(Comparator.comparing(ResultFiles.SUMMARY::equals));
        try (Drafts drafts = new Drafts(Files.isDirectory(folder) ? folder : Files.createDirectories(folder))) {
            for (String name : names) {
                try (OutputStream out = drafts.create(name)) {
                    Objects.requireNonNull(files.get(name)).writeTo(out);
                }
            }
            drafts.publish();
        } catch (IOException e) {
            throw failure(e);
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
