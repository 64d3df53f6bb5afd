package org.course.lesson2;

import org.springframework.beans.factory.config.BeanPostProcessor;

public class Tracer implements BeanPostProcessor {

    @Override public Object postProcessAfterInitialization(Object bean, String name) {
        System.out.println("ready: " + name);
        return bean;
    }
}
