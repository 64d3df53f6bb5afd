package com.travel;

import java.time.LocalDate;

public record Trip(String place, LocalDate start, int nights) {

    public String describe() {
        LocalDate end = start.plusDays(nights);
        return place + ": " + start + " to " + end + " (" + end.getDayOfWeek() + ")";
    }
}
