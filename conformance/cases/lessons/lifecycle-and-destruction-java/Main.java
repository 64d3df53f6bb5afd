import org.springframework.beans.factory.*;
import org.springframework.context.*;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.*;

abstract class Part implements SmartLifecycle, DisposableBean {
  boolean running;

  public void start() { running = true; say("start"); }
  public void stop() { running = false; say("stop"); }
  public boolean isRunning() { return running; }
  public void destroy() { say("destroy"); }

  void say(String what) {
    System.out.println(what + " " + getClass().getName());
  }
}

@Component
class Oven extends Part {
  public int getPhase() { return 2; }
}

@Component
class Door extends Part {
  public int getPhase() { return 1; }
}

@Component @Scope("prototype")
class Tray implements DisposableBean {
  public void destroy() { System.out.println("destroy Tray"); }
}

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
        Oven.class, Door.class, Tray.class);
    context.getBean("tray");
    System.out.println("closing");
    context.close();
  }
}
