import org.aspectj.lang.annotation.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.*;

interface Payment {
  void pay();
}

@Component
class Card implements Payment {
  public void pay() { System.out.println("paid by card"); }
}

@Component
class Till {
  public void pay() { System.out.println("paid in cash"); }

  public void checkout() {
    this.pay();
  }
}

@Aspect
@EnableAspectJAutoProxy
class Audit {
  @Before("execution(* pay())")
  public void log() { System.out.println("audit"); }
}

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
        Audit.class, Card.class, Till.class);
    Payment card = context.getBean(Payment.class);
    System.out.println("a Card: " + (card instanceof Card));
    card.pay();

    Till till = context.getBean(Till.class);
    till.pay();
    till.checkout();
  }
}
