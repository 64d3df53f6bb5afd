// Included profiles, nested groups, and documents that depend on profile expressions.
package app;

import java.util.Arrays;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;

@SpringBootApplication
public class Main {
    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        Environment env = context.getEnvironment();
        System.out.println(Arrays.toString(env.getActiveProfiles()) + " " + Arrays.toString(env.getDefaultProfiles()));
        for (String key : "a b c d".split(" "))
            System.out.println(key + " = " + env.getProperty(key));
        context.close();
    }
}
