// An import wins over its importer, is relative to it, and has profile files of its own.
package app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;

@SpringBootApplication
public class Main {
    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        Environment env = context.getEnvironment();
        for (String key : "a b c d e".split(" "))
            System.out.println(key + " = " + env.getProperty(key));
        context.close();
    }
}
