// shop holds one proxy for good. Behind it,
// each request has a cart of its own.
// Try buy() with no request in the console.

@Service
class Shop {
  @Autowired Cart cart;

  public int buy() {
    return cart.add();
  }
}

@Component
@RequestScope
class Cart {
  int items;

  public int add() {
    return ++items;
  }

  @PreDestroy
  void drop() {
    System.out.println("dropping " + items);
  }
}
