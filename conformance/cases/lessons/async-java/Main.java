import java.util.concurrent.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.scheduling.annotation.*;
import org.springframework.stereotype.*;

@Component
class Mailer {
  @Autowired Signup signup;

  Mailer() { System.out.println("new Mailer"); }

  @Async
  public CompletableFuture<String> send() {
    String thread = Thread.currentThread().getName();
    return CompletableFuture.completedFuture(thread);
  }
}

@Component
class Signup {
  @Autowired Mailer mailer;
}

@Component
class Shop {
  @Autowired Mailer post;
}

@EnableAsync
class Config {}

public class Main {
  public static void main(String[] args) {
    var first = new AnnotationConfigApplicationContext(
        Config.class, Mailer.class, Signup.class);
    Mailer mailer = first.getBean(Mailer.class);
    System.out.println("sent on " + mailer.send().join());
    first.close();

    new AnnotationConfigApplicationContext(
        Config.class, Shop.class, Mailer.class, Signup.class);
  }
}
