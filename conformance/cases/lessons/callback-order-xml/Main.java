import jakarta.annotation.*;
import org.springframework.beans.factory.*;
import org.springframework.context.*;
import org.springframework.context.support.*;

class Grinder {}

class Cafe implements BeanNameAware, ApplicationContextAware,
    InitializingBean, SmartInitializingSingleton,
    DisposableBean {
  Cafe() { say("constructor"); }

  void open() { say("init method"); }
  void lock() { say("destroy method"); }

  @PostConstruct void warmUp() { say("@PostConstruct"); }
  @PreDestroy void sweep() { say("@PreDestroy"); }

  public void afterPropertiesSet() { say("properties set"); }
  public void destroy() { say("DisposableBean"); }

  public void setBeanName(String name) { say("name"); }
  public void setApplicationContext(ApplicationContext c) {
    say("context");
  }
  public void afterSingletonsInstantiated() {
    say("all singletons made");
  }

  public void setGrinder(Grinder g) { say("grinder"); }

  void say(String text) { System.out.println(text); }
}

public class Main {
  public static void main(String[] args) {
    var context =
        new ClassPathXmlApplicationContext("beans.xml");
    context.close();
  }
}
