// The setter allows overriding.
package app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    var application = new SpringApplication(Main.class);
    application.setAllowBeanDefinitionOverriding(true);
    System.out.println(application.run(args).getBean("greeting"));
  }
}

@Configuration class First { @Bean String greeting() { return "first"; } }
@Configuration class Second { @Bean String greeting() { return "second"; } }
