import org.springframework.context.support.*;

class Ticket {
  static int issued;
  final int number = ++issued;

  int number() { return number; }
}

class Desk {
  Ticket ticket;

  public Ticket getTicket() { return ticket; }
  public void setTicket(Ticket t) { ticket = t; }

  void serve() {
    System.out.println("serving " + getTicket().number());
  }
}

class Cart {
  int items;
}

public class Main {
  public static void main(String[] args) {
    var context = new GenericXmlApplicationContext();
    context.load("beans.xml");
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
