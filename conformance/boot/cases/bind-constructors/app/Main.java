// @ConstructorBinding picks a constructor, and @Autowired keeps the binder off one.
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.ConstructorBinding;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;

@SpringBootApplication
@EnableConfigurationProperties({Main.Chosen.class, Main.Injected.class})
public class Main {
    @ConfigurationProperties("a")
    static class Chosen {
        final String made;

        Chosen(String name) { made = name; }
        @ConstructorBinding Chosen(String name, int size) { made = name + size; }
    }

    @ConfigurationProperties("b")
    static class Injected {
        String name;

        @Autowired Injected(Environment environment) {}
        public void setName(String name) { this.name = name; }
    }

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        System.out.println(context.getBean(Chosen.class).made + " " + context.getBean(Injected.class).name);
        context.close();
    }
}
