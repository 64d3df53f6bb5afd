import jakarta.annotation.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.*;

@Component
class Barn {}

@Component
class Hen {
  @Autowired Egg egg;
}

@Component
class Egg {
  @Autowired Hen hen;

  @PostConstruct
  void check() {
    System.out.println("hen is wired: " + (hen.egg != null));
  }
}

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
        Barn.class, Hen.class, Egg.class);
    context.close();
  }
}
