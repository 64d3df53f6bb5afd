// A PropertyEditor lets XML supply LocalDate values.
package com.travel;

import org.springframework.context.ApplicationContext;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Agency {

    public static void main(String[] args) {
        ApplicationContext ctx = new ClassPathXmlApplicationContext("trips.xml");
        ctx.getBeansOfType(Trip.class).forEach((id, t) -> System.out.println(id + " -> " + t.describe()));
    }
}
