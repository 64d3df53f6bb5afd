// Nested XML profiles in an imported file.
package com.weather;

import org.springframework.context.support.GenericXmlApplicationContext;

public class Station {

    public static void main(String[] args) {
        var ctx = new GenericXmlApplicationContext();
        ctx.getEnvironment().addActiveProfile("imperial");
        ctx.load("station.xml");
        ctx.refresh();
        System.out.println(ctx.getBean(Forecast.class).text());
        ctx.close();
    }
}
