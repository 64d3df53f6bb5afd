import java.util.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.context.support.*;
import org.springframework.core.*;
import org.springframework.core.annotation.*;
import org.springframework.stereotype.*;

abstract class Task {
  public String toString() {
    return getClass().getSimpleName();
  }
}

@Order(2)
class Dry extends Task {}

@Order(1)
class Wash extends Task {}

@Component
class Laundry {
  @Value("40") int degrees;
  @Value("wool,silk") List<String> fabrics;
  @Autowired List<Task> tasks;
}

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
        Dry.class, Wash.class, Laundry.class);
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
