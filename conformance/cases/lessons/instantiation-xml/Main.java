import org.springframework.context.support.*;

class Barista {
  Barista() { System.out.println("new Barista"); }

  static Water water() {
    System.out.println("boiling water");
    return new Water();
  }

  Coffee coffee() {
    System.out.println("brewing coffee");
    return new Coffee();
  }
}

class Water {}

class Coffee {
  public void setWater(Water water) {
    System.out.println("water poured in");
  }
}

public class Main {
  public static void main(String[] args) {
    new ClassPathXmlApplicationContext("beans.xml");
  }
}
