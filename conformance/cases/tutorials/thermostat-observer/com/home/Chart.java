package com.home;

import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

@Component
public class Chart {
    final java.util.DoubleSummaryStatistics stats = new java.util.DoubleSummaryStatistics();

    @EventListener public void plot(TemperatureEvent e) {
        stats.accept(e.getCelsius());
    }
}
