package org.sojourn.formats.internal.source;

import java.io.IOException;
import java.io.InputStream;

/** A stream that fails once it has given more bytes than a limit. */
final class LimitedStream extends InputStream {
    private final InputStream in;
    private final long limit;
    private long given;

    LimitedStream(InputStream in, long limit) {
        this.in = in;
        this.limit = limit;
    }

    static IOException tooLarge(long limit) {
        return new IOException("it holds more than " + (limit >> 20) + " MB, the limit for such a file."
                + " Unpack it if it is packed, or use a part of the network.");
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = in.read(bytes, offset, length);
        given += Math.max(count, 0);
        if (given > limit) {
            throw tooLarge(limit);
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
