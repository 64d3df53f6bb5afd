// XML component scanning with an exclude filter and a util:map injected by name.
package com.kitchen;

import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Bakery {

    public static void main(String[] args) {
        ClassPathXmlApplicationContext context = new ClassPathXmlApplicationContext("applicationContext.xml");
        System.out.println("Loaves: " + context.getBean("baker", Baker.class).bakeAll());
        System.out.println("Window: " + context.containsBean("shopWindow"));
        context.close();
    }
}
