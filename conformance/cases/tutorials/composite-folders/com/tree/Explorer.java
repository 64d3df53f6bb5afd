// Composite pattern wired with nested inner beans and lazy defaults in XML.
package com.tree;

import org.springframework.context.ApplicationContext;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Explorer {

    public static void main(String[] args) {
        ApplicationContext ctx = new ClassPathXmlApplicationContext("tree.xml");
        System.out.println("context ready");
        ctx.getBean("root", Node.class).print("");
    }
}
