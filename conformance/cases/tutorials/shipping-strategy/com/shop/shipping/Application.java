// Strategy pattern: all implementations are collected into an EnumMap.
package com.shop.shipping;

import org.springframework.context.annotation.AnnotationConfigApplicationContext;

public class Application {

    public static void main(String[] args) {
        try (var ctx = new AnnotationConfigApplicationContext("com.shop.shipping")) {
            for (Speed s : Speed.values()) System.out.println(s + ": " + ctx.getBean(QuoteService.class).quote(s, 2.4));
        }
    }
}
