// @Async on a named pool with a decorator, failed futures, a wrong return type, and a task running at close.
import java.util.concurrent.*;
import org.springframework.context.annotation.*;
import org.springframework.scheduling.annotation.*;
import org.springframework.scheduling.concurrent.*;
import org.springframework.stereotype.*;

public class Main {
    static void attempt(Runnable work) {
        try { work.run(); } catch (RuntimeException e) { System.out.println(e); }
    }

    @Service
    static class Reports {
        @Async("pool") public CompletableFuture<String> build(int n) throws InterruptedException {
            Thread.sleep(100 * n);
            if (n == 3) throw new IllegalStateException("three");
            return CompletableFuture.completedFuture(n + " on " + Thread.currentThread().getName());
        }
        @Async public Future<String> old() { return new AsyncResult<>(Thread.currentThread().getName()); }
        @Async public String wrong() { return ""; }
    }

    @Configuration
    @EnableAsync
    static class Config {
        @Bean Executor pool() {
            ThreadPoolTaskExecutor executor = new ThreadPoolTaskExecutor();
            executor.setCorePoolSize(2);
            executor.setMaxPoolSize(2);
            executor.setQueueCapacity(10);
            executor.setThreadNamePrefix("report-");
            executor.setTaskDecorator(task -> { System.out.println("decorated"); return task; });
            executor.initialize();
            return executor;
        }
    }

    public static void main(String[] args) throws Exception {
        try (var context = new AnnotationConfigApplicationContext(Config.class, Reports.class)) {
            Reports reports = context.getBean(Reports.class);
            var first = reports.build(1);
            var second = reports.build(2);
            CompletableFuture.allOf(first, second).join();
            System.out.println(first.get() + ", " + second.get());
            System.out.println(reports.build(3).exceptionally(Throwable::toString).get());
            System.out.println(reports.old().get().startsWith("report-"));
            attempt(reports::wrong);
        }
        System.out.println("closed");
    }
}
