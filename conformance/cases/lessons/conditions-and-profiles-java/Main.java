import org.springframework.context.annotation.*;
import org.springframework.core.type.*;

class Thing {
  Thing(String name) { System.out.println(name); }
}

class NoLamp implements Condition {
  public boolean matches(
      ConditionContext context, AnnotatedTypeMetadata on) {
    var registry = context.getRegistry();
    return !registry.containsBeanDefinition("lamp");
  }
}

@Configuration
class Room {
  @Bean @Profile("summer")
  Thing fan() { return new Thing("fan"); }

  @Bean @Profile("!summer")
  Thing heater() { return new Thing("heater"); }

  @Bean @Conditional(NoLamp.class)
  Thing candle() { return new Thing("candle"); }
}

@Configuration
class Wiring {
  @Bean
  Thing lamp() { return new Thing("lamp"); }
}

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext();
    context.getEnvironment().setActiveProfiles("summer");
    context.register(Room.class, Wiring.class);
    context.refresh();
    context.close();
  }
}
