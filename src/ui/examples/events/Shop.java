// In the console, place an order above 100
// and fraud hears of it too.

record Placed(int total) {}

@Service
class Orders {
  @Autowired ApplicationEventPublisher events;

  public void place(int total) {
    events.publishEvent(new Placed(total));
  }
}

@Component
class Mailer {
  @EventListener
  void confirm(Placed order) {
    System.out.println("mail: " + order);
  }
}

@Component
class Fraud {
  @EventListener(condition = "#a0.total > 100")
  void check(Placed order) {
    System.out.println("checking " + order);
  }
}
