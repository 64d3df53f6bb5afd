// With a database's starter, @Transactional works unasked.
package app;

import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(Main.class, args);
  }
}

interface Accounts { void pay(); }
@Service class Bank implements Accounts {
  Bank(JdbcTemplate jdbc, DataSource source) {}
  @Transactional public void pay() { System.out.println(TransactionSynchronizationManager.isActualTransactionActive()); }
}
@Component class Teller implements CommandLineRunner {
  @Autowired Bank bank;
  @Autowired TransactionTemplate template;
  public void run(String... args) {
    bank.pay();
    template.executeWithoutResult(status -> System.out.println("new " + status.isNewTransaction()));
  }
}
@Configuration class TooEarly { @Bean @ConditionalOnBean(DataSource.class) String neverThere() { return ""; } }
