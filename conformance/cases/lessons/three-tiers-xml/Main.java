import org.springframework.context.support.*;

class Orders {
  Payments payments;
  public void setPayments(Payments value) { payments = value; }
  Shipping shipping;
  public void setShipping(Shipping value) { shipping = value; }

  public void work() {}
}

class Payments {
  Orders orders;
  public void setOrders(Orders value) { orders = value; }

  public void work() {}
}

class Shipping {
  Orders orders;
  public void setOrders(Orders value) { orders = value; }
}

class Audit {
  public void log() { System.out.println("audited"); }
}

public class Main {
  public static void main(String[] args) {
    var context = new ClassPathXmlApplicationContext(
        "beans.xml");
    context.getBean(Shipping.class).orders.work();
    context.close();
  }
}
