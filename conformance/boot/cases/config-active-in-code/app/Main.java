// Profiles from code, arguments and files together.
package app;

import java.util.Arrays;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;

@SpringBootApplication
public class Main {
    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class, "--spring.profiles.active=argument");
        Environment env = context.getEnvironment();
        System.out.println(Arrays.toString(env.getActiveProfiles()) + " " + Arrays.toString(env.getDefaultProfiles()));
        context.close();
    }
}
