import jakarta.annotation.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.support.*;

interface Milk {}

class CowMilk implements Milk {}

class OatMilk implements Milk {}

class Cafe {
  @Autowired Milk cowMilk;
}

class Kiosk {
  @Resource Milk cowMilk;
  @Resource Milk spare;
}

public class Main {
  public static void main(String[] args) {
    new ClassPathXmlApplicationContext("beans.xml");
  }
}
