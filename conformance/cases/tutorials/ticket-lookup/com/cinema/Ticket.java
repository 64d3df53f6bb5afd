package com.cinema;

import java.util.concurrent.atomic.AtomicInteger;

public class Ticket {
    private static final AtomicInteger SEQ = new AtomicInteger(100);
    private final int number = SEQ.incrementAndGet();
    private String hall;

    public void setHall(String hall) {
        this.hall = hall;
    }

    public String toString() {
        return hall + "-" + number;
    }
}
