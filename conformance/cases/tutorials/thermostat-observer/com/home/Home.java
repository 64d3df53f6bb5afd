// Observer pattern with a classic ApplicationEvent subclass.
package com.home;

import java.util.Arrays;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

public class Home {

    public static void main(String[] args) {
        var ctx = new AnnotationConfigApplicationContext("com.home");
        Arrays.asList(20.0, 18.5, 17.0, 21.5).forEach(ctx.getBean(Sensor.class)::read);
        System.out.println("mean " + ctx.getBean(Chart.class).stats.getAverage());
    }
}
