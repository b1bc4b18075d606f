package org.sojourn.internal.traffic;

import org.sojourn.internal.work.DoubleList;
import org.sojourn.internal.work.IntList;

/** A list of the rates that packets of some priority send to some link. A link and priority may recur. */
public final class ClassRates {
    private final IntList links = new IntList();
    private final DoubleList priorities = new DoubleList();
    private final DoubleList rates = new DoubleList();

    void add(int link, double priority, double rate) {
        links.add(link);
        priorities.add(priority);
        rates.add(rate);
    }

    void addAll(ClassRates other) {
        for (int i = 0; i < other.size(); i++) {
            add(other.link(i), other.priority(i), other.rate(i));
        }
    }

    public int size() {
        return links.size();
    }

    public int link(int index) {
        return links.get(index);
    }

    public double priority(int index) {
        return priorities.get(index);
    }

    public double rate(int index) {
        return rates.get(index);
    }
}
