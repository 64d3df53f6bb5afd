// spring.main.allow-circular-references, in a relaxed spelling.
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(Main.class, args);
  }
}

@Component class Hen { @Autowired Egg egg; }
@Component class Egg { @Autowired Hen hen; }
