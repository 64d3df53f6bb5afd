package com.example.dates;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import org.springframework.beans.factory.annotation.Autowired;

public class Diary {
    @Autowired private DateTimeFormatter formatter;

    public void week(LocalDate from) {
        from.datesUntil(from.plusDays(3)).map(formatter::format).forEach(System.out::println);
    }
}
