package com.home;

import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;
import org.springframework.stereotype.Component;

@Component
public class Boiler implements ApplicationListener<TemperatureEvent>, Ordered {
    private boolean on;

    @Override public int getOrder() {
        return 1;
    }

    @Override public void onApplicationEvent(TemperatureEvent e) {
        boolean wanted = e.getCelsius() < 19;
        if (wanted != on) System.out.println("boiler " + (wanted ? "on" : "off") + " at " + e.getCelsius());
        on = wanted;
    }
}
