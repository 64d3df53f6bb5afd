// Aspects work unasked, through class proxies.
package app;

import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(Main.class, args);
  }
}

interface Greeter { void greet(); }
@Service class Polite implements Greeter { public void greet() { System.out.println("hello"); } }
@Aspect @Component class Audit { @Before("execution(* app.Greeter.*(..))") void before() { System.out.println("before"); } }
@Component class Caller implements CommandLineRunner {
  @Autowired Polite polite;
  public void run(String... args) { polite.greet(); }
}
