package org.sojourn.internal.law.walk;

import org.sojourn.model.PacketSize;

/** The sizes that packets keep, in the form that the inner loops need. */
final class Sizes {
    final boolean exponential;
    final double mean;
    final double smallest;
    final double largest;
    final double[] bytes;
    final double[] shares;

    Sizes(PacketSize size) {
        this.exponential = size.isExponential();
        this.mean = size.mean();
        this.bytes = size.sizes();
        this.shares = size.shares();
        this.smallest = exponential ? 0 : bytes[0];
        this.largest = exponential ? 0 : bytes[bytes.length - 1];
    }
}
