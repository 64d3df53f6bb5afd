import org.springframework.beans.factory.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.*;

@Component
@Scope("prototype")
class Ticket {
  static int issued;
  final int number = ++issued;

  int number() { return number; }
}

@Component
class Desk {
  @Autowired Ticket ticket;

  void serve() {
    System.out.println("serving " + ticket.number());
  }
}

@Component
@Scope("guest")
class Cart {
  int items;
}

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext();
    context.register(Ticket.class, Desk.class, Cart.class);
    context.getBeanFactory()
        .registerScope("guest", new GuestScope());
    context.refresh();

    context.getBean(Desk.class).serve();
    context.getBean(Desk.class).serve();
    context.getBean(Ticket.class);

    for (var guest : new String[] {"Ann", "Bo", "Ann"}) {
      GuestScope.guest = guest;
      int items = ++context.getBean(Cart.class).items;
      System.out.println(guest + " has " + items);
    }
  }
}
