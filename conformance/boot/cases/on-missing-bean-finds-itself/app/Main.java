// A scanned class with @ConditionalOnMissingBean of its own type removes itself.
package app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(Main.class, args);
  }
}

interface Store {}
@Component @ConditionalOnMissingBean(Store.class) class DefaultStore implements Store {}
@Component class Shop { Shop(Store store) {} }
