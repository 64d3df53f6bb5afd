import jakarta.annotation.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;

interface Milk {}

class CowMilk implements Milk {}

@Primary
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
    new AnnotationConfigApplicationContext(CowMilk.class,
        OatMilk.class, Cafe.class, Kiosk.class);
  }
}
