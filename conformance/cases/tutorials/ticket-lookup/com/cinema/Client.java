// XML lookup-method gives a singleton a fresh prototype on each call.
package com.cinema;

import java.util.Arrays;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Client {

    public static void main(String[] args) {
        ClassPathXmlApplicationContext ctx = new ClassPathXmlApplicationContext("cinema.xml");
        System.out.println(ctx.getBean("till", BoxOffice.class).sell(3));
        System.out.println("prototype? " + ctx.isPrototype("ticket"));
        System.out.println(Arrays.toString(ctx.getAliases("boxOffice")));
        ctx.close();
    }
}
