import jakarta.annotation.*;
import org.springframework.beans.factory.config.*;
import org.springframework.beans.factory.support.*;
import org.springframework.context.support.*;

class Lamp {
  @PostConstruct
  void switchOn() { System.out.println("lamp is on"); }
}

class Kettle {}

class Thrifty implements BeanFactoryPostProcessor {
  public void postProcessBeanFactory(
      ConfigurableListableBeanFactory factory) {
    factory.getBeanDefinition("kettle").setLazyInit(true);
    Class<?> type = factory.getBean("lamp").getClass();
    System.out.println("found a " + type.getSimpleName());
  }
}

class Extras implements BeanDefinitionRegistryPostProcessor {
  public void postProcessBeanDefinitionRegistry(
      BeanDefinitionRegistry registry) {
    registry.registerBeanDefinition(
        "kettle", new RootBeanDefinition(Kettle.class));
  }
}

public class Main {
  public static void main(String[] args) {
    var context = new ClassPathXmlApplicationContext(
        "beans.xml");
    System.out.println("started");
    context.close();
  }
}
