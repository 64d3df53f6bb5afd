import static org.springframework.beans.factory.support
    .AbstractBeanDefinition.*;
import org.springframework.beans.factory.support.*;
import org.springframework.context.support.*;

class Milk {}
class OatMilk extends Milk {}

class Cafe {
  Milk milk;

  public void setMilk(Milk milk) { this.milk = milk; }
}

class Kiosk {
  Milk milk;

  Kiosk(Milk milk) { this.milk = milk; }
}

public class Main {
  static GenericApplicationContext context =
      new GenericApplicationContext();

  static RootBeanDefinition define(
      String name, Class<?> type, int mode) {
    var definition = new RootBeanDefinition(type);
    definition.setAutowireMode(mode);
    context.registerBeanDefinition(name, definition);
    return definition;
  }

  public static void main(String[] args) {
    define("milk", Milk.class, AUTOWIRE_NO);
    var oat = define("oatMilk", OatMilk.class, AUTOWIRE_NO);
    oat.setPrimary(true);

    define("plain", Cafe.class, AUTOWIRE_NO);
    define("named", Cafe.class, AUTOWIRE_BY_NAME);
    define("typed", Cafe.class, AUTOWIRE_BY_TYPE);
    define("kiosk", Kiosk.class, AUTOWIRE_CONSTRUCTOR);
    context.refresh();
  }
}
