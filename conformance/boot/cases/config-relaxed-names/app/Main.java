// Only a name in lower case with dashes finds its other spellings.
package app;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.PropertySource;
import org.springframework.core.env.Environment;

@SpringBootApplication
@PropertySource("classpath:extra.properties")
public class Main {
    @Value("${app.first-name} ${app.last-name}") String name;

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class, "--app.bothWays=argument");
        Environment env = context.getEnvironment();
        for (String key : "app.first-name app.firstName app.lastname app.lastName app.last-name app.max-size app.both-ways app.from-file".split(" "))
            System.out.println(key + " = " + env.getProperty(key));
        System.out.println(context.getBean(Main.class).name);
        System.out.println(env.getProperty("app.id").length() + " " + env.getProperty("app.small"));
        context.close();
    }
}
