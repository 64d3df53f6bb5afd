// orders and payments need each other.
// Imports and a main are not needed.

@Service
class Orders {
  @Autowired Stock stock;
  @Autowired Payments payments;
  boolean open;

  @PostConstruct
  void init() {
    open = true;
    System.out.println("Orders is open");
  }
}

@Service
class Payments {
  @Autowired Orders orders;

  @PostConstruct
  void check() {
    // orders is here, but not finished.
    System.out.println("Open? " + orders.open);
  }
}

@Repository
class Stock {
  int items = 12;
}
