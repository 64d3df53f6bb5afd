// A constraint on a nested part, which @Valid reaches.
package app;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.validation.annotation.Validated;

@SpringBootApplication
@EnableConfigurationProperties(Main.App.class)
public class Main {
    record Pool(@Min(1) int size) {}
    @Validated @ConfigurationProperties("app") record App(@NotBlank String name, @Valid Pool pool) {}

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        context.close();
    }
}
