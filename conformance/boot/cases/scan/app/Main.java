// Beans in and below the package of the application class, closed at exit.
package app;

import jakarta.annotation.PreDestroy;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Service;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(Main.class, args);
  }
}

@Service class Orders {
  Orders(app.data.Store store) { System.out.println("orders"); }
  @PreDestroy void stop() { System.out.println("closed"); }
}
