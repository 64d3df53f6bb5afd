// Lazy beans hide a missing one.
package app;

import org.springframework.boot.LazyInitializationExcludeFilter;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    var context = SpringApplication.run(Main.class, args);
    System.out.println("started");
    context.getBean(Late.class);
  }
}

class Missing {}
@Component class Needy { Needy(Missing missing) {} }
@Component @Lazy(false) class Eager { Eager() { System.out.println("eager"); } }
@Component class Excluded { Excluded() { System.out.println("excluded"); } }
@Component class Late { Late() { System.out.println("late"); } }
@Configuration class Filters {
  @Bean static LazyInitializationExcludeFilter filter() { return LazyInitializationExcludeFilter.forBeanTypes(Excluded.class); }
}
