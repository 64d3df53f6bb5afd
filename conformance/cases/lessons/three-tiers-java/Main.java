import org.aspectj.lang.annotation.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.*;

@Component
class Orders {
  @Autowired Payments payments;
  @Autowired Shipping shipping;

  public void work() {}
}

@Component
class Payments {
  @Autowired Orders orders;

  public void work() {}
}

@Component
class Shipping {
  @Autowired Orders orders;
}

@Aspect @Component
@EnableAspectJAutoProxy
class Audit {
  @Before("execution(* work())")
  public void log() { System.out.println("audited"); }
}

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
        Audit.class, Orders.class, Payments.class, Shipping.class);
    context.getBean(Shipping.class).orders.work();
    context.close();
  }
}
