import java.util.*;
import org.springframework.context.*;
import org.springframework.context.support.*;
import org.springframework.core.io.*;

class Shop {
  String city;
  Resource menu;

  public void setCity(String city) { this.city = city; }
  public void setMenu(Resource menu) { this.menu = menu; }
}

public class Main {
  public static void main(String[] args) {
    System.setProperty("shop.city", "Lyon");
    var context =
        new ClassPathXmlApplicationContext("beans.xml");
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
