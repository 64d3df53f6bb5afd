// A refresh that fails is told to the listeners of the application.
package app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    var application = new SpringApplication(Main.class);
    application.addListeners((ApplicationListener<ApplicationEvent>) event -> System.out.println(event.getClass().getSimpleName()));
    application.run(args);
  }
}

class Missing {}
@Component class Needy { Needy(Missing missing) {} }
