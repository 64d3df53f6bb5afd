// A @Bean of one of Spring's own classes.
package app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.scheduling.concurrent.ThreadPoolTaskExecutor;

@SpringBootApplication
public class Main {
    @Bean @ConfigurationProperties("pool") ThreadPoolTaskExecutor pool() { return new ThreadPoolTaskExecutor(); }

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        ThreadPoolTaskExecutor pool = context.getBean("pool", ThreadPoolTaskExecutor.class);
        System.out.println(pool.getCorePoolSize() + " " + pool.getThreadNamePrefix());
        context.close();
    }
}
