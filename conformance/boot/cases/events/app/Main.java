// The order of the events, for a listener of the application and for beans.
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.availability.ApplicationAvailability;
import org.springframework.boot.availability.AvailabilityChangeEvent;
import org.springframework.boot.availability.ReadinessState;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    var application = new SpringApplication(Main.class);
    application.addListeners((ApplicationListener<ApplicationEvent>) event -> System.out.println(event.getClass().getSimpleName()));
    application.run(args);
  }
}

@Component class Watcher implements CommandLineRunner {
  @Autowired ApplicationAvailability availability;
  @EventListener(ApplicationStartedEvent.class) void started() { System.out.println("bean: started"); }
  @EventListener void ready(ApplicationReadyEvent event) { System.out.println("bean: ready " + event.getArgs().length); }
  @EventListener void state(AvailabilityChangeEvent<ReadinessState> event) { System.out.println("bean: " + event.getState()); }
  public void run(String... args) { System.out.println("runner " + availability.getLivenessState() + " " + availability.getReadinessState()); }
}
