// A parent and a child context.
package app;

import jakarta.annotation.PreDestroy;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@SpringBootConfiguration
public class Main {
  public static void main(String[] args) throws Exception {
    var context = new SpringApplicationBuilder(Main.class).child(Child.class).run(args);
    System.out.println(context.getParent().containsBean("page"));
  }

  @Bean Shared shared() { return new Shared(); }
}

class Shared { @PreDestroy void stop() { System.out.println("parent closed"); } }
class Page { Page(Shared shared) {} @PreDestroy void stop() { System.out.println("child closed"); } }
@Configuration class Child { @Bean Page page(Shared shared) { return new Page(shared); } }
