// A project's auto-configurations come after its other beans, in their order, and give way.
package app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@SpringBootApplication(exclude = lib.Unwanted.class, scanBasePackages = {"app", "lib"})
public class Main {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(Main.class, args);
  }
}

@Configuration class Mine { @Bean StringBuilder own() { return new StringBuilder("mine"); } }
