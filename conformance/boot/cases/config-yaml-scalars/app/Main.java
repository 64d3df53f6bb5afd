// YAML 1.1 scalars, anchors, merges, block text and keys that are not text.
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
        for (String key : "octal hex version yes off time date big under exp nothing empty quoted literal folded list list[0] flow[1] copy.x copy.y codes[404] map none loose[1] tagged long".split(" "))
            System.out.println(key + " = " + env.getProperty(key));
        context.close();
    }
}
