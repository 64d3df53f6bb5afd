// Both kinds of runner in one order, with the arguments.
package app;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(Main.class, "--size=1", "--size=2", "--debugging", "file.txt");
  }
}

@Component @Order(2) class Second implements CommandLineRunner {
  public void run(String... args) { System.out.println("second " + String.join(" ", args)); }
}
@Component @Order(1) class First implements ApplicationRunner {
  public void run(ApplicationArguments args) {
    System.out.println(args.getOptionNames() + " " + args.getOptionValues("size") + " " + args.getNonOptionArgs() + " " + args.containsOption("debugging"));
  }
}
@Component class Last implements CommandLineRunner {
  @Value("${size}") String size;
  @Autowired ApplicationArguments arguments;
  public void run(String... args) { System.out.println("last " + size + " " + arguments.getSourceArgs().length); }
}
@Configuration class More {
  @Bean @Order(0) CommandLineRunner earliest() { return args -> System.out.println("earliest"); }
}
