import java.util.*;
import org.springframework.context.support.*;
import org.springframework.core.*;
import org.springframework.core.annotation.*;

abstract class Task {
  public String toString() {
    return getClass().getSimpleName();
  }
}

@Order(2)
class Dry extends Task {}

@Order(1)
class Wash extends Task {}

class Laundry {
  int degrees;
  List<String> fabrics;
  List<Task> tasks;

  public void setDegrees(int d) { degrees = d; }
  public void setFabrics(List<String> f) { fabrics = f; }
  public void setTasks(List<Task> t) { tasks = t; }
}

public class Main {
  public static void main(String[] args) {
    var context =
        new ClassPathXmlApplicationContext("beans.xml");
    Laundry laundry = context.getBean(Laundry.class);
    System.out.println("fabrics: " + laundry.fabrics.size());
    System.out.println("injected: " + laundry.tasks);

    var tasks = Arrays.asList(new Dry(), new Wash());
    tasks.sort(OrderComparator.INSTANCE);
    System.out.println("plain: " + tasks);
    tasks.sort(AnnotationAwareOrderComparator.INSTANCE);
    System.out.println("annotation-aware: " + tasks);
  }
}
