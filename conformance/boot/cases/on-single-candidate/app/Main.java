// One bean, or one primary among several.
package app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(Main.class, args);
  }
}

class One {}
class Two {}
class Preferred {}
@Configuration class Beans {
  @Bean One one() { return new One(); }
  @Bean Two first() { return new Two(); }
  @Bean Two second() { return new Two(); }
  @Bean Preferred plain() { return new Preferred(); }
  @Bean @Primary Preferred primary() { return new Preferred(); }
  @Bean @ConditionalOnSingleCandidate(One.class) String ofOne(One one) { return ""; }
  @Bean @ConditionalOnSingleCandidate(Two.class) String ofTwo() { return ""; }
  @Bean @ConditionalOnSingleCandidate(Preferred.class) String ofPreferred(Preferred preferred) { return ""; }
}
