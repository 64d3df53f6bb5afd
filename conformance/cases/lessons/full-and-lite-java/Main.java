import org.springframework.context.annotation.*;

class Pot {
  Pot(String name) { System.out.println("new " + name); }
}

class Drink {
  final Pot pot;
  Drink(Pot pot) { this.pot = pot; }
}

@Configuration
class Home {
  @Bean Pot kettle() { return new Pot("kettle"); }
  @Bean Drink tea() { return new Drink(kettle()); }
}

@Configuration(proxyBeanMethods = false)
class Office {
  @Bean Pot urn() { return new Pot("urn"); }
  @Bean Drink coffee() { return new Drink(urn()); }
}

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
        Home.class, Office.class);
    Pot used = context.getBean("coffee", Drink.class).pot;
    Object urn = context.getBean("urn");
    System.out.println("same urn: " + (used == urn));
    context.close();
  }
}
