public class Main {
  public static void main(String[] args) {
    start("dev");
    start("prod");
  }

  static void start(String profile) {
    var context =
        new AnnotationConfigApplicationContext();
    context.getEnvironment()
        .setActiveProfiles(profile);
    context.register(App.class);
    context.refresh();
    var orders = context.getBean(Orders.class);
    System.out.println(orders.store().where());
    context.close();
  }
}

@Configuration
@Import(Storage.class)
class App {
  @Bean
  Orders orders(Store store) {
    return new Orders(store);
  }
}

class Storage {
  @Bean
  @Profile("dev")
  Store memory() {
    return new Store("in memory");
  }

  @Bean
  @Profile("prod")
  Store database() {
    return new Store("jdbc:postgresql:shop");
  }
}

record Store(String where) {}

record Orders(Store store) {}
