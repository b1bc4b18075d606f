package org.sojourn.internal.sample;

import org.apache.commons.math3.random.AbstractRandomGenerator;

/**
 * A seeded stream of random numbers, for one thread: Steele, Lea and Flood's SplitMix64. Its whole state is one number,
 * so a packet can carry a stream of its own and have its choices replayed.
 */
public final class RandomStream extends AbstractRandomGenerator {
    private static final long STEP = 0x9e3779b97f4a7c15L;

    private long state;

    /** Starts one of the independent streams that a seed gives. */
    public RandomStream(long seed, long stream) {
        state = scramble(scramble(seed) + STEP * stream);
    }

    /** Returns the number at a position of the stream that starts at a key, from 0 up to 1. */
    public static double uniformAt(long key, long position) {
        return toUniform(scramble(key + STEP * position));
    }

    @Override
    public void setSeed(long seed) {
        clear();
        state = scramble(seed);
    }

    @Override
    public long nextLong() {
        state += STEP;
        return scramble(state);
    }

    @Override
    public double nextDouble() {
        return toUniform(nextLong());
    }

    /** Returns an exponential number with this mean. */
    public double exponential(double mean) {
        return -mean * Math.log(1 - nextDouble());
    }

    private static double toUniform(long bits) {
        return (bits >>> 11) * 0x1p-53;
    }

    private static long scramble(long value) {
        long bits = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }
}
