import org.springframework.beans.factory.support.*;
import org.springframework.context.support.*;

class Drink {
  String size, milk;

  public void setSize(String s) { size = s; }
  public void setMilk(String m) { milk = m; }

  public String toString() { return size + ", " + milk; }
}

public class Main {
  public static void main(String[] args) {
    var context = new GenericApplicationContext();

    var drink = new GenericBeanDefinition();
    drink.setBeanClass(Drink.class);
    drink.setAbstract(true);
    drink.getPropertyValues().add("size", "small");
    drink.getPropertyValues().add("milk", "no milk");
    context.registerBeanDefinition("drink", drink);

    var latte = new GenericBeanDefinition();
    latte.setParentName("drink");
    latte.getPropertyValues().add("milk", "oat milk");
    context.registerBeanDefinition("latte", latte);

    context.refresh();
    System.out.println(context.getBean("latte"));
    var factory = context.getBeanFactory();
    var own = factory.getBeanDefinition("latte");
    var merged = factory.getMergedBeanDefinition("latte");
    System.out.println(own.getClass().getSimpleName());
    System.out.println(merged.getClass().getSimpleName());
  }
}
