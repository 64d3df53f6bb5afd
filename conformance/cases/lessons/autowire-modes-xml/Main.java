import org.springframework.context.support.*;

class Milk {}
class OatMilk extends Milk {}

class Cafe {
  Milk milk;

  public void setMilk(Milk milk) { this.milk = milk; }
}

class Kiosk {
  Milk milk;

  Kiosk(Milk milk) { this.milk = milk; }
}

public class Main {
  public static void main(String[] args) {
    new ClassPathXmlApplicationContext("beans.xml");
  }
}
