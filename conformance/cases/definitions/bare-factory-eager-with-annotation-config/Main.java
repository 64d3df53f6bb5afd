// A bare factory never prepares the @EventListener processor, so creating its singletons eagerly fails.
import org.springframework.beans.factory.annotation.*;
import org.springframework.beans.factory.support.*;
import org.springframework.context.annotation.*;

class Cafe {
  @Autowired Grinder grinder;

  Cafe() { System.out.println("new Cafe"); }
}

class Grinder {
  Grinder() { System.out.println("new Grinder"); }
}

public class Main {
  public static void main(String[] args) {
    var factory = new DefaultListableBeanFactory();
    var reader = new AnnotatedBeanDefinitionReader(factory);
    reader.register(Cafe.class, Grinder.class);
    System.out.println("definitions read");
    factory.addBeanPostProcessor(factory.getBean(
        AutowiredAnnotationBeanPostProcessor.class));
    factory.preInstantiateSingletons();

    var cafe = factory.getBean(Cafe.class);
    System.out.println(
        cafe.grinder == null ? "no grinder" : "ready");
  }
}
