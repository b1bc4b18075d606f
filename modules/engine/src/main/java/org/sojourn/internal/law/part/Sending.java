package org.sojourn.internal.law.part;

import org.apache.commons.math3.complex.Complex;

/** The time to send a packet whose size is drawn afresh from several fixed ones. Each is an atom. */
public final class Sending extends Part {
    private final Service service;

    public Sending(Service service) {
        this.service = service;
    }

    @Override
    public Complex transform(Complex s) {
        return service.transformLessOne(s, service.shortest()).add(1);
    }

    @Override
    public double mean() {
        return service.mean() - service.shortest();
    }

    @Override
    public double variance() {
        return service.variance();
    }

    @Override
    public double atom() {
        return service.shareOfShortest();
    }

    @Override
    public double lead() {
        return service.shortest();
    }

    @Override
    public double grain() {
        return service.longest() - service.shortest();
    }
}
