// A bean that a condition leaves out is missing.
package app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(Main.class, args);
  }
}

@Component @ConditionalOnProperty("mail.enabled") class Mailer {}
@Component class Signup { Signup(Mailer mailer) {} }
