// Setter injection lets two XML beans autowire each other.
package com.harbour;

import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Harbour {

    public static void main(String[] args) {
        AbstractApplicationContext ctx = new ClassPathXmlApplicationContext("harbour.xml");
        System.out.println(String.join(",", ctx.getBeanDefinitionNames()));
        ctx.registerShutdownHook();
    }
}
