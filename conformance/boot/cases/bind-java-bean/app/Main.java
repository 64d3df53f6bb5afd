// Setters, nested objects through getters, and lists and maps that exist already.
package app;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
    @Component
    @ConfigurationProperties(prefix = "shop")
    static class Shop {
        final Pool pool = new Pool();
        final List<String> tags = new ArrayList<>(List.of("old"));
        final Map<String, Integer> limits = new LinkedHashMap<>(Map.of("a", 1));
        String unset = "default";

        public void setName(String name) { System.out.println("name " + name); }
        public void setOpenNow(boolean open) { System.out.println("open " + open); }
        void setBaseUrl(String url) { System.out.println("url " + url); }
        public void setOwner(Owner owner) { System.out.println("owner " + owner.firstName); }
        public void setUnset(String unset) { this.unset = unset; }
        public Pool getPool() { return pool; }
        public List<String> getTags() { return tags; }
        public Map<String, Integer> getLimits() { return limits; }
    }

    static class Pool {
        int size;
        public void setSize(int size) { this.size = size; }
    }

    static class Owner {
        String firstName;
        public void setFirstName(String firstName) { this.firstName = firstName; }
    }

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        Shop shop = context.getBean(Shop.class);
        System.out.println(shop.pool.size + " " + shop.tags + " " + shop.limits + " " + shop.unset);
        context.close();
    }
}
