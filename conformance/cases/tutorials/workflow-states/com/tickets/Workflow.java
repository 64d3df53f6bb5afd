package com.tickets;

import java.util.Map;
import org.springframework.stereotype.Service;

@Service
public class Workflow {
    private final Map<String, State> states;
    private Status current = Status.OPEN;

    public Workflow(Map<String, State> states) {
        this.states = states;
    }

    public Status fire(String action) {
        return current = states.getOrDefault(current.name(), a -> current).on(action);
    }
}
