import org.springframework.beans.factory.*;
import org.springframework.beans.factory.config.*;
import org.springframework.context.support.*;

class Stock implements DisposableBean {
  public void destroy() { System.out.println("stock gone"); }
}

class Checker implements BeanPostProcessor {
  public Object postProcessAfterInitialization(
      Object bean, String name) {
    System.out.println("checked " + name);
    return bean;
  }
}

class Shop {
  final Stock stock;

  Shop(Stock stock) { this.stock = stock; }
}

public class Main {
  public static void main(String[] args) {
    var parent =
        new ClassPathXmlApplicationContext("parent.xml");
    var child = new ClassPathXmlApplicationContext(
        new String[] {"child.xml"}, parent);

    System.out.println(
        "child sees stock: " + child.containsBean("stock"));
    System.out.println(
        "parent sees shop: " + parent.containsBean("shop"));

    child.close();
    System.out.println("child closed");
    parent.close();
  }
}
