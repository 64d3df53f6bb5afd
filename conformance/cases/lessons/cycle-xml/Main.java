import org.springframework.context.support.*;

class Barn {}

class Hen {
  Egg egg;
  public void setEgg(Egg value) { egg = value; }
}

class Egg {
  Hen hen;
  public void setHen(Hen value) { hen = value; }

  void check() {
    System.out.println("hen is wired: " + (hen.egg != null));
  }
}

public class Main {
  public static void main(String[] args) {
    var context = new ClassPathXmlApplicationContext(
        "beans.xml");
    context.close();
  }
}
