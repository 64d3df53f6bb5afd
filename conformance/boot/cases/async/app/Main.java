// @Async runs on the auto-configured executor, through a class proxy.
package app;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

@SpringBootApplication
@EnableAsync
public class Main {
  public static void main(String[] args) throws Exception {
    System.out.println(SpringApplication.run(Main.class, args).getBean(Worker.class).work().get());
  }
}

interface Job { CompletableFuture<String> work(); }
@Service class Worker implements Job {
  @Async public CompletableFuture<String> work() { return CompletableFuture.completedFuture(Thread.currentThread().getName()); }
}
@Component class Holder { Holder(@Qualifier("applicationTaskExecutor") Executor executor) {} }
