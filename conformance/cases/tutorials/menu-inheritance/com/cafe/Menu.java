// Abstract parent definitions, merged lists and util:properties.
package com.cafe;

import org.springframework.context.support.GenericXmlApplicationContext;

public class Menu {

    public static void main(String[] args) {
        try (var ctx = new GenericXmlApplicationContext("classpath:menu.xml")) {
            for (Drink d : ctx.getBeansOfType(Drink.class).values()) System.out.println(d.line());
        }
    }
}
