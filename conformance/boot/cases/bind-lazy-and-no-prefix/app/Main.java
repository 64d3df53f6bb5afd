// A lazy properties class, and one with no prefix.
package app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Lazy;

@SpringBootApplication
@ConfigurationPropertiesScan
public class Main {
    @Lazy
    @ConfigurationProperties("late")
    record Late(int size) {
        Late { System.out.println("made"); }
    }

    @ConfigurationProperties
    record Top(String title) {}

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        System.out.println("started");
        System.out.println(context.getBean(Late.class));
        System.out.println(context.getBean(Top.class));
        context.close();
    }
}
