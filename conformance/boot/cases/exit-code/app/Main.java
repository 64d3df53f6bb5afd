// SpringApplication.exit.
package app;

import jakarta.annotation.PreDestroy;
import org.springframework.boot.ExitCodeEvent;
import org.springframework.boot.ExitCodeGenerator;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    System.out.println(SpringApplication.exit(SpringApplication.run(Main.class, args)));
  }
}

@Component class Status implements ExitCodeGenerator {
  public int getExitCode() { return 3; }
  @EventListener void exiting(ExitCodeEvent event) { System.out.println("exiting " + event.getExitCode()); }
  @PreDestroy void stop() { System.out.println("closed"); }
}
