package org.course.lesson2;

import jakarta.annotation.PostConstruct;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;

public class Greeter implements BeanFactoryAware {
    private String template;

    public Greeter() {
        System.out.println("Greeter()");
    }

    public void setTemplate(String template) {
        this.template = template;
    }

    @Override public void setBeanFactory(BeanFactory factory) {
        System.out.println("singleton: " + factory.isSingleton("greeter"));
    }

    @PostConstruct public void ignored() {
        System.out.println("only with annotation processing");
    }

    public String greet(String who) {
        return template.formatted(who);
    }
}
