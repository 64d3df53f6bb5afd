// Boot keeps the spaces at the end of a value, and reads escapes and continued lines.
package app;

import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;

@SpringBootApplication
public class Main {
    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        Environment env = context.getEnvironment();
        for (String key : List.of("a", "b", "c", "d e"))
            System.out.println("[" + env.getProperty(key) + "]");
        context.close();
    }
}
