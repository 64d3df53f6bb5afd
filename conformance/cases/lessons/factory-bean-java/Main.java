import org.springframework.beans.factory.*;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.*;

class Bread {}

@Component("bread")
class Oven implements FactoryBean<Bread> {
  public Bread getObject() {
    System.out.println("baking");
    return new Bread();
  }

  public Class<?> getObjectType() { return Bread.class; }
}

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
        Oven.class);
    System.out.println("started");
    Object first = context.getBean("bread");
    Object second = context.getBean("bread");
    System.out.println("same loaf: " + (first == second));
    Object other = context.getBean("&bread");
    System.out.println("oven: " + (other instanceof Oven));
    context.close();
  }
}
