package shop;

import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@SpringBootApplication
public class ShopApplication {
  public static void main(String[] args) {
    SpringApplication.run(ShopApplication.class, args);
  }

  // Runners are called once refresh() is over.
  @Bean
  CommandLineRunner greet(Payments payments, Orders orders) {
    return args -> System.out.println("Paying by " + payments.method());
  }
}

interface Payments {
  String method();
}

// Set shop.payments to "invoice" for the other bean, or to anything else for neither.
@Service
@ConditionalOnProperty(name = "shop.payments", havingValue = "card")
class CardPayments implements Payments {
  public String method() { return "card"; }
}

@Service
@ConditionalOnProperty(name = "shop.payments", havingValue = "invoice")
class InvoicePayments implements Payments {
  public String method() { return "invoice"; }
}

@Repository
class Orders {
  // Nothing here defines a JdbcTemplate: auto-configuration is taken to.
  Orders(JdbcTemplate jdbc) {}
}
