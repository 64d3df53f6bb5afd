// The XML property name does not match the setter.
package com.school;

import org.springframework.context.ApplicationContext;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class SchoolApp {

    public static void main(String[] args) {
        ApplicationContext ctx = new ClassPathXmlApplicationContext("school.xml");
        System.out.println(ctx.getBean(Course.class).best());
    }
}
