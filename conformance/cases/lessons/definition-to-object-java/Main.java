import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;

class Cafe {
  @Autowired Grinder grinder;

  Cafe() { System.out.println("new Cafe"); }

  void serve() {
    System.out.println("coffee, " + grinder.grind());
  }
}

class Grinder {
  Grinder() { System.out.println("new Grinder"); }

  String grind() { return "freshly ground"; }
}

class Oven {
  Oven() { System.out.println("new Oven"); }
}

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext();
    context.register(Cafe.class, Grinder.class);
    context.refresh();
    context.getBean(Cafe.class).serve();
    context.getBean(Cafe.class).serve();
  }
}
