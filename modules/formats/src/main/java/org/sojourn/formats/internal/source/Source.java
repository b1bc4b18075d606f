package org.sojourn.formats.internal.source;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.sojourn.model.InputException;

/** A file to read, any number of times: unpacked if gzipped, decoded whatever its encoding, and within the limits. */
public final class Source {
    private static final int HEAD_LENGTH = 1 << 16;

    private final String name;
    private final @Nullable Path path;
    private final long size;
    private final Opener opener;
    private @Nullable String head;

    private Source(String name, @Nullable Path path, long size, Opener opener) {
        this.name = name;
        this.path = path;
        this.size = size;
        this.opener = opener;
    }

    /** Refers to a file, which must exist. A pipe is read into memory, since it can be read only once. */
    public static Source of(Path path) {
        Path last = path.getFileName();
        String name = String.valueOf(last == null ? path : last);
        if (Files.isDirectory(path)) {
            throw new InputException(path + " is a folder. Name a file in it.");
        }
        try {
            if (!Files.isRegularFile(path)) {
                try (InputStream pipe = new LimitedStream(Files.newInputStream(path), 1L << 30)) {
                    return of(name, pipe.readAllBytes());
                }
            }
            return new Source(name, path, Files.size(path), () -> Files.newInputStream(path));
        } catch (IOException e) {
            throw failure(path.toString(), e);
        }
    }

    /** Refers to content in memory. */
    public static Source of(String name, byte[] content) {
        return new Source(name, null, content.length, () -> new ByteArrayInputStream(content));
    }

    /** Refers to a text in memory. */
    public static Source of(String name, String content) {
        return of(name, content.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns the file's name without its folder. */
    public String name() {
        return name;
    }

    /** Returns the file's bytes, as it is stored. */
    public long size() {
        return size;
    }

    /** Returns the file's path, or null for content in memory. */
    public @Nullable Path path() {
        return path;
    }

    /** Returns what follows the name's last dot, in lower case and ignoring ".gz"; empty if there is none. */
    public String extension() {
        String lower = name.toLowerCase(Locale.ROOT);
        String bare = lower.endsWith(".gz") ? lower.substring(0, lower.length() - 3) : lower;
        int dot = bare.lastIndexOf('.');
        return dot < 0 ? "" : bare.substring(dot + 1);
    }

    /** Returns the first 65,536 characters, by which a format is recognised. */
    public String head() {
        if (head == null) {
            char[] chars = new char[HEAD_LENGTH];
            int length = 0;
            try (Reader reader = openText()) {
                int count = 0;
                while (count >= 0 && length < chars.length) {
                    length += count;
                    count = reader.read(chars, length, chars.length - length);
                }
            } catch (IOException e) {
                throw failure(e);
            }
            head = new String(chars, 0, length);
        }
        return head;
    }

    /** Opens the unpacked bytes. Pass what this or the stream throws to {@link #failure(IOException)}. */
    public InputStream openBytes() throws IOException {
        if (size > Limits.BYTES) {
            throw LimitedStream.tooLarge(Limits.BYTES);
        }
        InputStream in = new BufferedInputStream(opener.open());
        try {
            in.mark(2);
            boolean gzipped = in.read() == 0x1f && in.read() == 0x8b;
            in.reset();
            long limit = Math.min(Limits.BYTES, Math.max(Limits.FREE_UNPACKING, size * Limits.UNPACKING_RATIO));
            return gzipped ? new LimitedStream(new GZIPInputStream(in, 1 << 16), limit) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Opens the text, without its byte-order mark: UTF-8, UTF-16, UTF-32 or Windows-1252. */
    public Reader openText() throws IOException {
        return Decoding.reader(openBytes());
    }

    /** Opens the text to be read line by line. */
    public Lines lines() {
        try {
            return new Lines(this, openText());
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Returns the error for a line of this file, counted from 1. The problem names the value and the cure. */
    public InputException error(long line, String problem) {
        return new InputException(name + " line " + line + ": " + problem);
    }

    /** Returns the error for this file as a whole. */
    public InputException error(String problem) {
        return new InputException(name + ": " + problem);
    }

    /** Puts a failure to read into the user's terms. */
    public InputException failure(IOException cause) {
        return failure(name, cause);
    }

    private static InputException failure(String name, IOException cause) {
        String problem;
        if (cause instanceof NoSuchFileException) {
            problem = "there is no such file. Check its name and folder.";
        } else if (cause instanceof AccessDeniedException) {
            problem = "you may not read this file. Check its permissions.";
        } else if (cause instanceof EOFException || cause instanceof ZipException) {
            problem = "the file is cut off or damaged. Copy or download it again.";
        } else {
            problem = "the file cannot be read: " + cause.getMessage();
        }
        return new InputException(name + ": " + problem);
    }

    private interface Opener {
        InputStream open() throws IOException;
    }
}
