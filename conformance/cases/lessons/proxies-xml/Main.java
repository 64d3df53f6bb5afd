import org.springframework.context.support.*;

interface Payment {
  void pay();
}

class Card implements Payment {
  public void pay() { System.out.println("paid by card"); }
}

class Till {
  public void pay() { System.out.println("paid in cash"); }

  public void checkout() {
    this.pay();
  }
}

class Audit {
  public void log() { System.out.println("audit"); }
}

public class Main {
  public static void main(String[] args) {
    var context =
        new ClassPathXmlApplicationContext("beans.xml");
    Payment card = context.getBean(Payment.class);
    System.out.println("a Card: " + (card instanceof Card));
    card.pay();

    Till till = context.getBean(Till.class);
    till.pay();
    till.checkout();
  }
}
