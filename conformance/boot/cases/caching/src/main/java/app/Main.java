// @EnableCaching gets a cache manager.
package app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.stereotype.Service;

@SpringBootApplication
@EnableCaching
public class Main {
  public static void main(String[] args) throws Exception {
    var prices = SpringApplication.run(Main.class, args).getBean(Prices.class);
    prices.of("tea");
    prices.of("tea");
  }
}

@Service class Prices { @Cacheable("prices") public int of(String item) { System.out.println("computing " + item); return 1; } }
