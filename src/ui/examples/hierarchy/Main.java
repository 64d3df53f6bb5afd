// The child sees its parent's beans and
// properties. The parent sees none of its.

public class Main {
  public static void main(String[] args) {
    var parent =
      new AnnotationConfigApplicationContext(
        Orders.class, Stock.class);
    var child =
      new AnnotationConfigApplicationContext();
    child.setParent(parent);
    child.register(Pages.class);
    child.refresh();
    child.close();
    parent.close();
  }
}

@PropertySource("shop.properties")
@Service
class Orders {
  @Autowired Stock stock;
}

@Repository
class Stock {}

@PropertySource({"shop.properties",
                 "web.properties"})
@Controller
class Pages {
  @Autowired Orders orders;
  @Value("${title}") String title;
}
