import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.*;

@Component
class Orders {
  final Stock stock;

  Orders(Stock stock) {
    this.stock = stock;
    System.out.println("new Orders");
  }
}

@Component
class Stock {
  @Autowired Orders orders;

  Stock() {
    System.out.println("new Stock");
  }
}

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
        Orders.class, Stock.class);
    System.out.println("started");
    context.close();
  }
}
