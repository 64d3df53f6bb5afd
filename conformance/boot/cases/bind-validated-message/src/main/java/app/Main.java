// A constraint with a message of its own.
package app;

import jakarta.validation.constraints.Size;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.validation.annotation.Validated;

@SpringBootApplication
@EnableConfigurationProperties(Main.App.class)
public class Main {
    @Validated @ConfigurationProperties("app") record App(@Size(min=2, message="at least {min}") String name) {}

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        context.close();
    }
}
