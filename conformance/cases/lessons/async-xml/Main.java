import java.util.concurrent.*;
import org.springframework.context.support.*;
import org.springframework.scheduling.annotation.*;

class Mailer {
  Signup signup;

  Mailer() { System.out.println("new Mailer"); }

  public void setSignup(Signup s) { signup = s; }

  @Async
  public CompletableFuture<String> send() {
    String thread = Thread.currentThread().getName();
    return CompletableFuture.completedFuture(thread);
  }
}

class Signup {
  Mailer mailer;

  public void setMailer(Mailer m) { mailer = m; }
}

class Shop {
  Mailer post;

  public void setPost(Mailer m) { post = m; }
}

public class Main {
  public static void main(String[] args) {
    var first =
        new ClassPathXmlApplicationContext("beans.xml");
    Mailer mailer = first.getBean(Mailer.class);
    System.out.println("sent on " + mailer.send().join());
    first.close();

    new ClassPathXmlApplicationContext(
        "shop.xml", "beans.xml");
  }
}
