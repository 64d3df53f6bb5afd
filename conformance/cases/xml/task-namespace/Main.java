// task:executor, task:scheduler, task:scheduled-tasks and task:annotation-driven.
import java.util.concurrent.*;
import org.springframework.context.support.*;
import org.springframework.scheduling.annotation.*;

public class Main {
    static final CountDownLatch done = new CountDownLatch(1);

    public static class Worker {
        @Async public Future<String> where() { return CompletableFuture.completedFuture(Thread.currentThread().getName()); }
        public void poll() { System.out.println("poll on " + Thread.currentThread().getName()); done.countDown(); }
    }

    public static void main(String[] args) throws Exception {
        try (var context = new ClassPathXmlApplicationContext("beans.xml")) {
            done.await();
            System.out.println(context.getBean(Worker.class).where().get());
        }
        System.out.println("closed");
    }
}
