import org.springframework.beans.factory.annotation.*;
import org.springframework.beans.factory.config.*;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.*;

interface Drink { String name(); }

@Component
class Tea implements Drink {
  public String name() { return "tea"; }
}

@Component
class Cocoa implements Drink {
  public String name() { return "cocoa"; }
}

class Sweet implements Drink {
  final Drink plain;
  Sweet(Drink plain) { this.plain = plain; }
  public String name() { return "sweet " + plain.name(); }
}

@Component
class Sugar implements BeanPostProcessor {
  @Autowired Cocoa sample;

  public Object postProcessAfterInitialization(
      Object bean, String name) {
    return bean instanceof Drink d ? new Sweet(d) : bean;
  }
}

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
        Tea.class, Cocoa.class, Sugar.class);
    for (var drink : context.getBeansOfType(Drink.class).values())
      System.out.println(drink.name());
    context.close();
  }
}
