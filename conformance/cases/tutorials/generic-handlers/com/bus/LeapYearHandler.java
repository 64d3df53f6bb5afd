package com.bus;

import java.time.LocalDate;
import org.springframework.stereotype.Component;

@Component
public class LeapYearHandler implements Handler<LeapYear> {

    @Override public String handle(LeapYear q) {
        return String.valueOf(LocalDate.of(q.year(), 1, 1).isLeapYear());
    }
}
