import org.springframework.beans.factory.config.*;
import org.springframework.context.support.*;

interface Drink { String name(); }

class Tea implements Drink {
  public String name() { return "tea"; }
}

class Cocoa implements Drink {
  public String name() { return "cocoa"; }
}

class Sweet implements Drink {
  final Drink plain;
  Sweet(Drink plain) { this.plain = plain; }
  public String name() { return "sweet " + plain.name(); }
}

class Sugar implements BeanPostProcessor {
  Cocoa sample;
  public void setSample(Cocoa value) { sample = value; }

  public Object postProcessAfterInitialization(
      Object bean, String name) {
    return bean instanceof Drink d ? new Sweet(d) : bean;
  }
}

public class Main {
  public static void main(String[] args) {
    var context = new ClassPathXmlApplicationContext(
        "beans.xml");
    for (var drink : context.getBeansOfType(Drink.class).values())
      System.out.println(drink.name());
    context.close();
  }
}
