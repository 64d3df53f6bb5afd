import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;

class Barista {
  Barista() { System.out.println("new Barista"); }

  @Bean
  static Water water() {
    System.out.println("boiling water");
    return new Water();
  }

  @Bean
  Coffee coffee() {
    System.out.println("brewing coffee");
    return new Coffee();
  }
}

class Water {}

class Coffee {
  @Autowired
  public void setWater(Water water) {
    System.out.println("water poured in");
  }
}

public class Main {
  public static void main(String[] args) {
    new AnnotationConfigApplicationContext(Barista.class);
  }
}
