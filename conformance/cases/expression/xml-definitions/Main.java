// Expressions in constructor arguments, references, class names, map keys and p: attributes.
import java.util.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.context.support.*;

public class Main {
    public record City(String name, int population) {}

    public static class Shop {
        final List<Object> seen = new ArrayList<>();
        public Shop(List<String> towns) { seen.add(towns); }
        public void setTitle(String title) { seen.add(title); }
        public void setBiggest(City city) { seen.add(city); }
        public void setExtras(Map<String, Object> extras) { seen.add(extras); }
    }

    public static void main(String[] args) {
        try (var context = new ClassPathXmlApplicationContext("app.xml")) {
            System.out.println(context.getBean(Shop.class).seen + " " + context.getBean("list"));
            System.out.println(Arrays.toString(context.getBeanFactory().getDependenciesForBean("shop")));
        }
    }
}
