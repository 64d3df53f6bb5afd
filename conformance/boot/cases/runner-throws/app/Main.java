// A checked exception from a runner is wrapped, and the context is closed.
package app;

import jakarta.annotation.PreDestroy;
import java.io.IOException;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(Main.class, args);
  }
}

@Component class Job implements CommandLineRunner {
  public void run(String... args) throws Exception { throw new IOException("no disk"); }
  @EventListener void failed(ApplicationFailedEvent event) { System.out.println("heard " + event.getException().getMessage()); }
  @PreDestroy void stop() { System.out.println("closed"); }
}
