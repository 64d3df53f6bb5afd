// ignoreUnknownFields = false refuses a key that nothing takes.
package app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
    @Component
    @ConfigurationProperties(prefix = "app", ignoreUnknownFields = false)
    static class App {
        public void setName(String name) { System.out.println("name " + name); }
    }

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        context.close();
    }
}
