// A ref to a bean id that is spelt differently.
package com.garage;

import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Garage {

    public static void main(String[] args) {
        BeanFactory factory = new ClassPathXmlApplicationContext("spring-config.xml");
        factory.getBean(Van.class).drive();
    }
}
