import java.util.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.*;
import org.springframework.context.annotation.*;
import org.springframework.context.support.*;
import org.springframework.core.io.*;
import org.springframework.stereotype.*;

@Component
class Shop {
  @Value("${shop.city}") String city;
  @Value("classpath:menu.txt") Resource menu;
}

@Configuration
@PropertySource("classpath:shop.properties")
class Config {
  @Bean
  ResourceBundleMessageSource texts() {
    var source = new ResourceBundleMessageSource();
    source.setBasename("texts");
    return source;
  }
}

public class Main {
  public static void main(String[] args) {
    System.setProperty("shop.city", "Lyon");
    var context = new AnnotationConfigApplicationContext(
        Config.class, Shop.class);
    Shop shop = context.getBean(Shop.class);
    System.out.println("city: " + shop.city);
    System.out.println("menu exists: " + shop.menu.exists());

    greet("bean", context.getBean(
        ResourceBundleMessageSource.class));
    greet("context", context);
  }

  static void greet(String who, MessageSource source) {
    System.out.println(who + ": " + source.getMessage(
        "hello", new Object[] {"Ann"}, "???", Locale.FRENCH));
  }
}
