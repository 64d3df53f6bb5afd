import org.springframework.beans.factory.config.*;
import org.springframework.context.*;
import org.springframework.context.annotation.*;
import org.springframework.context.event.*;

class Cafe {
  Cafe() { System.out.println("new Cafe"); }
}

class Bell
    implements ApplicationListener<ContextRefreshedEvent> {
  public void onApplicationEvent(ContextRefreshedEvent e) {
    System.out.println("ding: we are open");
  }
}

class Inspector implements BeanPostProcessor {
  public Object postProcessAfterInitialization(
      Object bean, String name) {
    System.out.println("inspected " + name);
    return bean;
  }
}

class Planner implements BeanFactoryPostProcessor {
  public void postProcessBeanFactory(
      ConfigurableListableBeanFactory factory) {
    System.out.println("plans checked");
  }
}

public class Main {
  public static void main(String[] args) {
    new AnnotationConfigApplicationContext(Cafe.class,
        Bell.class, Inspector.class, Planner.class);
  }
}
