package org.sojourn.formats.internal.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Files under hidden names, which take their own together or vanish, also when the program is told to stop. */
final class Drafts implements AutoCloseable {
    private static final Pattern HIDDEN = Pattern.compile("\\..+\\.(\\d{1,18})-\\p{XDigit}+\\.partial");

    private final Path folder;
    private final Map<String, Path> drafts = new LinkedHashMap<>();
    private final List<Path> hidden = new ArrayList<>();
    private final Thread onShutdown = new Thread(this::discard, "Sojourn drafts");
    private boolean discarded;

    Drafts(Path folder) throws IOException {
        this.folder = folder;
        removeAbandoned();
        try {
            Runtime.getRuntime().addShutdownHook(onShutdown);
        } catch (IllegalStateException e) {
            discarded = true;
        }
    }

    /** A process that was killed outright could not remove its own. */
    private void removeAbandoned() throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, ".*.partial")) {
            for (Path file : files) {
                Matcher name = HIDDEN.matcher(String.valueOf(file.getFileName()));
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                    file.toFile().delete();
                }
            }
        }
    }

    synchronized OutputStream create(String name) throws IOException {
        Path draft = hide(name);
        drafts.put(name, draft);
        return new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW));
    }

    /**
     * Gives the files their names. The earlier files all go before the first new one comes, so that two results never
     * mix, and the file that was created last is the first to go and the last to come.
     */
    synchronized void publish() throws IOException {
        List<String> names = new ArrayList<>(drafts.keySet());
        Deque<Path[]> moves = new ArrayDeque<>();
        try {
            for (int i = names.size() - 1; i >= 0; i--) {
                Path earlier = folder.resolve(names.get(i));
                if (names.size() > 1 && Files.exists(earlier, LinkOption.NOFOLLOW_LINKS)) {
                    move(earlier, hide(names.get(i)), moves);
                }
            }
            for (Map.Entry<String, Path> draft : drafts.entrySet()) {
                move(draft.getValue(), folder.resolve(draft.getKey()), moves);
            }
        } catch (IOException e) {
            for (Path[] move : moves) {
                Files.move(move[1], move[0], StandardCopyOption.ATOMIC_MOVE);
            }
            throw e;
        }
    }

    private static void move(Path from, Path to, Deque<Path[]> moves) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        moves.push(new Path[] {from, to});
    }

    private Path hide(String name) throws IOException {
        if (discarded) {
            throw new InterruptedIOException("the run was interrupted");
        }
        String mark = ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime()) + hidden.size();
        hidden.add(folder.resolve("." + name + "." + mark + ".partial"));
        return hidden.get(hidden.size() - 1);
    }

    private synchronized void discard() {
        discarded = true;
        hidden.forEach(file -> file.toFile().delete());
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onShutdown);
        } catch (IllegalStateException e) {
            // The program is ending, and the hook has nothing left to do.
        }
    }
}
