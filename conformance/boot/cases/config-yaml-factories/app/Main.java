// YAML read by the factory beans and by the loader.
package app;

import java.util.TreeMap;
import org.springframework.beans.factory.config.YamlMapFactoryBean;
import org.springframework.beans.factory.config.YamlPropertiesFactoryBean;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.ClassPathResource;

@SpringBootApplication
public class Main {
    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        ClassPathResource file = new ClassPathResource("other.yml");
        YamlPropertiesFactoryBean properties = new YamlPropertiesFactoryBean();
        properties.setResources(file);
        System.out.println(properties.getObject().getProperty("a.b") + " " + new TreeMap<>(properties.getObject()));
        YamlMapFactoryBean map = new YamlMapFactoryBean();
        map.setResources(file);
        System.out.println(map.getObject());
        for (var source : new YamlPropertySourceLoader().load("other", file))
            System.out.println(source.getName() + " " + source.getProperty("a.b"));
        context.close();
    }
}
