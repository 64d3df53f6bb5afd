import org.springframework.beans.factory.support.*;
import org.springframework.context.annotation.*;
import org.springframework.context.support.*;

class Cup {}
class Till {}
class Coffee {}

@Configuration
class Menu {
  @Bean Coffee coffee() { return new Coffee(); }
}

public class Main {
  public static void main(String[] args) {
    var context = new GenericXmlApplicationContext();
    context.load("beans.xml");
    context.registerBeanDefinition(
        "till", new RootBeanDefinition(Till.class));
    context.refresh();

    for (var name : context.getBeanDefinitionNames()) {
      if (name.contains(".")) continue; // Spring's own
      var kind = context.getBeanDefinition(name).getClass();
      System.out.println(name + ": " + kind.getSimpleName());
    }
  }
}
