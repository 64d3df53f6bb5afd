package com.cinema;

import java.util.List;
import java.util.stream.Stream;

public abstract class BoxOffice {
    protected abstract Ticket newTicket();

    public List<Ticket> sell(int n) {
        return Stream.generate(this::newTicket).limit(n).toList();
    }
}
