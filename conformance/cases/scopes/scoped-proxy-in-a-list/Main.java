// A scoped proxy that goes into a list is made at once, with no earlier instance to check its type.
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.*;

interface Clock {}

class Desk {
  @Autowired List<Clock> all;
}

@Scope(value = "prototype", proxyMode = ScopedProxyMode.INTERFACES)
class Stopwatch implements Clock {}

public class Main {
  public static void main(String[] args) {
    new AnnotationConfigApplicationContext(Desk.class, Stopwatch.class).close();
  }
}
