// @EnableScheduling gets a scheduler, and the application still ends.
package app;

import java.util.concurrent.CountDownLatch;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

@SpringBootApplication
@EnableScheduling
public class Main {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(Main.class, args).getBean(Ticker.class).ticked.await();
  }
}

@Component class Ticker {
  final CountDownLatch ticked = new CountDownLatch(1);
  @Scheduled(fixedDelay = 3_600_000) void tick() { System.out.println(Thread.currentThread().getName()); ticked.countDown(); }
}
