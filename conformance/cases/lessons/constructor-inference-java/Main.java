import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;

class Grinder {}
class Oven {}

class Kiosk {
  Kiosk(Grinder g) { System.out.println("kiosk: ground"); }
}

class Cafe {
  Cafe() { System.out.println("cafe: instant"); }
  Cafe(Grinder g) { System.out.println("cafe: ground"); }
}

class Bar {
  Bar() { System.out.println("bar: instant"); }

  @Autowired
  Bar(Grinder g) { System.out.println("bar: ground"); }
}

class Bistro {
  Bistro() { System.out.println("bistro: instant"); }

  @Autowired(required = false)
  Bistro(Grinder g) { System.out.println("bistro: ground"); }

  @Autowired(required = false)
  Bistro(Grinder g, Oven o) {
    System.out.println("bistro: ground, with cake");
  }
}

public class Main {
  public static void main(String[] args) {
    new AnnotationConfigApplicationContext(Grinder.class,
        Kiosk.class, Cafe.class, Bar.class, Bistro.class);
  }
}
