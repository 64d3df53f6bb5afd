// Looking at the candidates for an injection point makes FactoryBeans and their products, even unchosen ones.
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.*;

interface Clock {}

class Desk {
  @Autowired Clock any;
}

@Scope(value = "prototype", proxyMode = ScopedProxyMode.INTERFACES)
class Stopwatch implements Clock {}

@Primary
class WallClock implements Clock {}

class ClockMaker implements FactoryBean<Clock> {
  public Clock getObject() {
    System.out.println("made a clock that nobody uses");
    return new Clock() {};
  }

  public Class<?> getObjectType() { return Clock.class; }
}

public class Main {
  public static void main(String[] args) {
    new AnnotationConfigApplicationContext(ClockMaker.class, Desk.class, Stopwatch.class, WallClock.class).close();
  }
}
