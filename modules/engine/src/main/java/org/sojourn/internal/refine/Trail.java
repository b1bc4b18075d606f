package org.sojourn.internal.refine;

/** What a packet on its way has met so far. */
final class Trail {
    int rank;
    int sizeClass;
    double size;
    int queues;
    int lastQueue;
    double last;
    double older;

    void clear() {
        queues = 0;
        lastQueue = Turns.NONE;
        last = 0;
        older = 0;
    }

    void add(int queue, double stay) {
        queues++;
        lastQueue = queue;
        older += last;
        last = stay;
    }
}
