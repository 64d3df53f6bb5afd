// ignoreInvalidFields = true passes over a bad value.
package app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
    @Component
    @ConfigurationProperties(prefix = "app", ignoreInvalidFields = true)
    static class App {
        public void setName(String name) { System.out.println("name " + name); }
        public void setPort(int port) { System.out.println("port " + port); }
    }

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        context.close();
    }
}
