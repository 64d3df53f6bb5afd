// An @Async listener, a full pool that refuses a task, and tasks that finish at close.
import java.util.*;
import java.util.concurrent.*;
import org.springframework.context.annotation.*;
import org.springframework.core.task.*;
import org.springframework.scheduling.annotation.*;
import org.springframework.scheduling.concurrent.*;
import org.springframework.stereotype.*;

public class Main {
    @Component
    static class Mailer {
        @Async @org.springframework.context.event.EventListener
        public void on(String text) throws InterruptedException {
            Thread.sleep(1500);
            System.out.println(text + " on " + Thread.currentThread().getName());
        }
    }

    @Configuration
    @EnableAsync
    static class Config {
        @Bean ThreadPoolTaskExecutor taskExecutor() {
            ThreadPoolTaskExecutor executor = new ThreadPoolTaskExecutor();
            executor.setMaxPoolSize(1);
            executor.setQueueCapacity(1);
            executor.setWaitForTasksToCompleteOnShutdown(true);
            executor.setAwaitTerminationSeconds(10);
            return executor;
        }
    }

    public static void main(String[] args) throws Exception {
        try (var context = new AnnotationConfigApplicationContext(Config.class, Mailer.class)) {
            context.publishEvent("one");
            context.publishEvent("two");
            try { context.publishEvent("three"); } catch (TaskRejectedException e) {
                System.out.println(e.getMessage().substring(0, 52) + (e instanceof RejectedExecutionException));
            }
            System.out.println(context.getBean(ThreadPoolTaskExecutor.class).getQueueSize());
        }
        System.out.println("closed");
    }
}
