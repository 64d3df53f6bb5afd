import org.springframework.context.support.*;

class Orders {
  final Stock stock;

  Orders(Stock stock) {
    this.stock = stock;
    System.out.println("new Orders");
  }
}

class Stock {
  Orders orders;

  Stock() {
    System.out.println("new Stock");
  }

  public void setOrders(Orders orders) {
    this.orders = orders;
  }
}

public class Main {
  public static void main(String[] args) {
    var context =
        new ClassPathXmlApplicationContext("beans.xml");
    System.out.println("started");
    context.close();
  }
}
