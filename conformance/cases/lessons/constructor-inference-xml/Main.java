import org.springframework.context.support.*;

class Grinder {}
class Oven {}

class Cafe {
  Cafe() { System.out.println("cafe: instant"); }
  Cafe(Grinder g) { System.out.println("cafe: ground"); }
}

class Bar {
  Bar() { System.out.println("bar: instant"); }
  Bar(Grinder g) { System.out.println("bar: ground"); }
}

class Bistro {
  Bistro() { System.out.println("bistro: instant"); }
  Bistro(Grinder g) { System.out.println("bistro: ground"); }
  Bistro(Grinder g, Oven o) {
    System.out.println("bistro: ground, with cake");
  }
}

public class Main {
  public static void main(String[] args) {
    new ClassPathXmlApplicationContext("beans.xml");
  }
}
