package com.home;

import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.ApplicationEventPublisherAware;
import org.springframework.stereotype.Component;

@Component
public class Sensor implements ApplicationEventPublisherAware {
    private ApplicationEventPublisher publisher;

    @Override public void setApplicationEventPublisher(ApplicationEventPublisher publisher) {
        this.publisher = publisher;
    }

    public void read(double value) {
        publisher.publishEvent(new TemperatureEvent(this, value));
    }
}
