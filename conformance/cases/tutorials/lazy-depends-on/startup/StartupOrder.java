// @Lazy and @DependsOn change when beans are created and destroyed.
package startup;

import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.DependsOn;
import org.springframework.context.annotation.Lazy;

class Part implements AutoCloseable {
    private final String name;

    Part(String name) {
        this.name = name;
        System.out.println("+ " + name);
    }

    @Override public void close() {
        System.out.println("- " + name);
    }
}

@Configuration
public class StartupOrder {

    @Bean @DependsOn({"schema", "seed"}) Part server() {
        return new Part("server");
    }

    @Bean @DependsOn("schema") Part seed() {
        return new Part("seed");
    }

    @Bean @Lazy Part schema() {
        return new Part("schema");
    }

    @Bean @Lazy Part exporter() {
        return new Part("exporter");
    }

    @Bean(destroyMethod = "") Part shared() {
        return new Part("shared");
    }

    public static void main(String[] args) {
        ConfigurableApplicationContext ctx = new AnnotationConfigApplicationContext(StartupOrder.class);
        System.out.println("exporter exists: " + ctx.getBeanFactory().containsSingleton("exporter"));
        ctx.getBean("exporter");
        ctx.close();
    }
}
