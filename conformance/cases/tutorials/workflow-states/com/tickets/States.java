package com.tickets;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration
public class States {

    @Bean("OPEN") public State open() {
        return a -> a.equals("submit") ? Status.REVIEW : Status.OPEN;
    }

    @Bean("REVIEW") public State review() {
        return a -> switch (a) {
            case "approve" -> Status.CLOSED;
            case "reject" -> Status.OPEN;
            default -> throw new IllegalArgumentException("cannot " + a + " in review");
        };
    }
}
