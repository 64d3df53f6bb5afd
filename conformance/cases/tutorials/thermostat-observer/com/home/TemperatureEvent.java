package com.home;

import org.springframework.context.ApplicationEvent;

public class TemperatureEvent extends ApplicationEvent {
    private final double celsius;

    public TemperatureEvent(Object source, double celsius) {
        super(source);
        this.celsius = celsius;
    }

    public double getCelsius() {
        return celsius;
    }
}
