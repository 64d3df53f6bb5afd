// Strings and numbers can be registered as resolvable dependencies.
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

public class Main {
  static class Server {
    Server(String host, Integer port, Boolean secure, Long limit) {
      System.out.println(host + ":" + port + " " + secure + " " + limit);
    }
  }

  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext();
    var factory = context.getBeanFactory();
    factory.registerResolvableDependency(String.class, "localhost");
    factory.registerResolvableDependency(Integer.class, 8080);
    factory.registerResolvableDependency(Boolean.class, true);
    factory.registerResolvableDependency(Long.class, 5L);
    context.register(Server.class);
    context.refresh();
  }
}
