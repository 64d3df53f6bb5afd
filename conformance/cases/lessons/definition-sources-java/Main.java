import org.springframework.beans.factory.support.*;
import org.springframework.beans.factory.xml.*;
import org.springframework.context.annotation.*;

class Cup {}
class Till {}
class Coffee {}

@Configuration
class Menu {
  @Bean Coffee coffee() { return new Coffee(); }
}

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext();
    new XmlBeanDefinitionReader(context)
        .loadBeanDefinitions("beans.xml");
    context.register(Menu.class);
    context.scan("shop");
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
