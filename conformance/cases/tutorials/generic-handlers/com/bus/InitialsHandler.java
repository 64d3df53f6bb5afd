package com.bus;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

@Component
public class InitialsHandler implements Handler<Initials> {

    @Override public String handle(Initials q) {
        return Arrays.stream(q.phrase().split(" ")).map(w -> w.substring(0, 1).toUpperCase()).collect(Collectors.joining("."));
    }
}
