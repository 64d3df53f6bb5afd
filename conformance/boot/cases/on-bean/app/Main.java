// Conditions on beans see only what is registered so far.
package app;

import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Service;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(Main.class, args);
  }
}

class Early {}
class Late {}
@Configuration class Beans {
  @Bean Early early() { return new Early(); }
  @Bean @ConditionalOnBean(Early.class) String afterEarly() { return ""; }
  @Bean @ConditionalOnBean(Late.class) String beforeLate() { return ""; }
  @Bean Late late() { return new Late(); }
  @Bean @ConditionalOnMissingBean Early another() { return new Early(); }
  @Bean @ConditionalOnMissingBean(name = "nobody") String byName() { return ""; }
  @Bean @ConditionalOnBean(type = "app.Late", name = "early") String byTypeName() { return ""; }
  @Bean @ConditionalOnBean(annotation = Service.class) String byAnnotation() { return ""; }
  @Bean @ConditionalOnMissingBean(value = Object[].class, type = "app.Nothing") String byUnknownType() { return ""; }
  @Bean @ConditionalOnMissingBean(value = Early.class, ignored = Early.class) String ignoring() { return ""; }
  @Bean List<String> words() { return List.of(); }
  @Bean @ConditionalOnMissingBean List<Integer> numbers() { return List.of(); }
}
@Service class Marked {}
