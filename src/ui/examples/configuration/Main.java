public class Main {
  public static void main(String[] args) {
    var context =
        new AnnotationConfigApplicationContext(
            ShopConfig.class);
    var orders = context.getBean(Orders.class);
    var audit = context.getBean(Audit.class);
    System.out.println("Same database? "
        + (orders.db() == audit.db()));
    context.close();
  }
}

// Try @Configuration(proxyBeanMethods = false).
@Configuration
class ShopConfig {
  @Bean
  Orders orders() {
    return new Orders(database());
  }

  @Bean
  Audit audit() {
    return new Audit(database());
  }

  @Bean
  Database database() {
    System.out.println("Connecting");
    return new Database();
  }
}

record Orders(Database db) {}

record Audit(Database db) {}

class Database implements AutoCloseable {
  public void close() {
    System.out.println("Disconnecting");
  }
}
