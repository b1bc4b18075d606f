package org.sojourn.formats.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Turns bytes into text without being told the encoding. */
final class Decoding {
    private static final int SAMPLE = 64;

    private Decoding() {}

    static Reader reader(InputStream bytes) throws IOException {
        try {
            PushbackInputStream in = new PushbackInputStream(bytes, SAMPLE);
            byte[] start = in.readNBytes(SAMPLE);
            in.unread(start);
            Charset charset = charset(start);
            PushbackReader reader = new PushbackReader(
                    charset.equals(StandardCharsets.UTF_8)
                            ? new Utf8OrWindows(in)
                            : new InputStreamReader(in, charset));
            int first = reader.read();
            if (first >= 0 && first != 0xFEFF) {
                reader.unread(first);
            }
            return reader;
        } catch (IOException e) {
            bytes.close();
            throw e;
        }
    }

    private static Charset charset(byte[] start) {
        int mark = start.length < 4 ? 0 : ByteBuffer.wrap(start).getInt();
        if (mark == 0xFFFE0000 || mark == 0xFEFF) {
            return Charset.forName(mark == 0xFEFF ? "UTF-32BE" : "UTF-32LE");
        }
        // Without a mark, UTF-16 shows by the zero half of each Latin letter.
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (mark >>> 16 == 0xFFFE || (zeros[0] == 0 && zeros[1] > start.length / 4)) {
            return StandardCharsets.UTF_16LE;
        }
        if (mark >>> 16 == 0xFEFF || (zeros[1] == 0 && zeros[0] > start.length / 4)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    /** Reads UTF-8, and takes each byte that is not valid there as Windows-1252, so that one pass serves both. */
    private static final class Utf8OrWindows extends Reader {
        private final InputStream in;
        private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
        private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
        private boolean ended;

        Utf8OrWindows(InputStream in) {
            this.in = in;
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            while (!chars.hasRemaining()) {
                if (ended) {
                    return -1;
                }
                decodeMore();
            }
            int count = Math.min(length, chars.remaining());
            chars.get(into, offset, count);
            return count;
        }

        private void decodeMore() throws IOException {
            bytes.compact();
            int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            bytes.position(bytes.position() + Math.max(count, 0)).flip();
            chars.clear();
            for (CoderResult result = decoder.decode(bytes, chars, ended);
                    result.isError();
                    result = decoder.decode(bytes, chars, ended)) {
                chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
            }
            chars.flip();
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
