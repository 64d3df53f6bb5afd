import org.springframework.context.support.*;

class Cafe {
  Grinder grinder;
  Oven oven;

  Cafe() { System.out.println("new Cafe"); }

  public void setGrinder(Grinder g) { grinder = g; }
  public void setOven(Oven o) { oven = o; }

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
    var context = new GenericXmlApplicationContext();
    context.load("beans.xml");
    context.refresh();
    context.getBean(Cafe.class).serve();
    context.getBean(Cafe.class).serve();
  }
}
