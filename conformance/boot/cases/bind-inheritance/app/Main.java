// A configuration class with inherited generic setters, static state and containers that cannot change.
package app;

import jakarta.annotation.PostConstruct;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;

@SpringBootApplication
public class Main {
    static class Base<T> {
        T item;
        public void setItem(T item) { this.item = item; }
    }

    record Item(int size) {}

    static class Tree {
        String name;
        final List<Tree> children = new ArrayList<>();
        public void setName(String name) { this.name = name; }
        public List<Tree> getChildren() { return children; }
        public String toString() { return name + children; }
    }

    @Configuration
    @ConfigurationProperties("app")
    static class App extends Base<Item> {
        static String title;
        List<String> fixed = List.of("a");
        Map<String, Integer> limits = Collections.singletonMap("a", 1);

        public static String getTitle() { return title; }
        public void setTitle(String value) { title = value; }
        public App setFluent(String value) { System.out.println("fluent " + value); return this; }
        public void setURL(String value) { System.out.println("url " + value); }
        public List<String> getFixed() { return fixed; }
        public void setFixed(List<String> fixed) { this.fixed = fixed; }
        public Map<String, Integer> getLimits() { return limits; }
        public void setLimits(Map<String, Integer> limits) { this.limits = limits; }
        public void setTree(Tree tree) { System.out.println(tree); }

        @PostConstruct void show() { System.out.println(item + " " + title + " " + fixed + " " + limits); }
    }

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        context.close();
    }
}
