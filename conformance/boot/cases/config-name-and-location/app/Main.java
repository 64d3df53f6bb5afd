// spring.config.name and spring.config.additional-location.
package app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;

@SpringBootApplication
public class Main {
    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class, "--spring.config.name=shop", "--spring.config.additional-location=classpath:/more/");
        Environment env = context.getEnvironment();
        for (String key : "a b c".split(" "))
            System.out.println(key + " = " + env.getProperty(key));
        context.close();
    }
}
