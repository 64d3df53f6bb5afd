// Include and exclude filters on @ComponentScan.
package com.zoo;

import org.springframework.context.annotation.AnnotationConfigApplicationContext;

public class ZooApp {

    public static void main(String[] args) {
        var ctx = new AnnotationConfigApplicationContext(ZooConfig.class);
        ctx.getBean(Keeper.class).feed();
        System.out.println(ctx.containsBean("plushOtter"));
    }
}
