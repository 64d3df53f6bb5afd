// Nested components are registered as javac lists them: those that the outer class's code uses, then the rest backwards.
package desk;

import org.springframework.context.annotation.*;
import org.springframework.stereotype.Component;

@Configuration
public class Main {
  @Component static class Lamp {}
  @Component static class Chair {}
  @Configuration static class Drawer { @Bean String pen() { return "pen"; } }
  @Component static class Clock {}

  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(Main.class);
    context.getBean(Chair.class);
    context.getBean(Clock.class);
    context.close();
  }
}
