import org.springframework.context.support.*;

class Thing {
  Thing(String name) { System.out.println(name); }
}

public class Main {
  public static void main(String[] args) {
    var context = new GenericXmlApplicationContext();
    context.getEnvironment().setActiveProfiles("summer");
    context.load("beans.xml");
    context.refresh();
    context.close();
  }
}
