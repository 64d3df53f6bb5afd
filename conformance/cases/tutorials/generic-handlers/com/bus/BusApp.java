// A mediator finds the handler for a query through ResolvableType.
package com.bus;

import java.util.stream.Stream;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

public class BusApp {

    public static void main(String[] args) {
        Mediator m = new AnnotationConfigApplicationContext("com.bus").getBean(Mediator.class);
        Stream.of(new LeapYear(1900), new Initials("as soon as possible"), 42).forEach(q -> System.out.println(q + " => " + m.ask(q)));
    }
}
