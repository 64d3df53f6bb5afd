// component-scan with its own names and scopes, under default-autowire-candidates.
package shop;

import java.util.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.context.support.*;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.stereotype.Component;

public class Main {
    public interface Store {}
    @Component @jakarta.inject.Singleton public static class OrderDao implements Store {}
    @Component public static class Scratch implements Store {}
    @Component public static class Till { @Autowired Store store; }

    public static class Names extends AnnotationBeanNameGenerator {
        @Override protected String buildDefaultBeanName(BeanDefinition definition) { return definition.getBeanClassName().replace("shop.Main$", "my"); }
    }

    public static void main(String[] args) {
        try (var context = new ClassPathXmlApplicationContext("app.xml")) {
            for (String name : List.of("myOrderDao", "myScratch", "myTill")) System.out.println(name + " " + context.isSingleton(name));
            System.out.println(context.getBean(Till.class).store.getClass().getSimpleName());
        }
    }
}
