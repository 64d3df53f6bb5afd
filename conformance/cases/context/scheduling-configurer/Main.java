// SchedulingConfigurer with a trigger, on a ThreadPoolTaskScheduler bean.
import java.time.*;
import java.util.concurrent.*;
import org.springframework.context.annotation.*;
import org.springframework.scheduling.annotation.*;
import org.springframework.scheduling.concurrent.*;
import org.springframework.scheduling.config.*;
import org.springframework.scheduling.support.*;
import org.springframework.stereotype.*;

public class Main {
    static final CountDownLatch done = new CountDownLatch(2);

    @Component
    static class Cleanup {
        @Scheduled(fixedDelay = 1, initialDelay = 1, timeUnit = TimeUnit.HOURS) void run() {}
    }

    @Configuration
    @EnableScheduling
    static class Config implements SchedulingConfigurer {
        @Bean ThreadPoolTaskScheduler taskScheduler() { return new ThreadPoolTaskScheduler(); }
        public void configureTasks(ScheduledTaskRegistrar registrar) {
            PeriodicTrigger trigger = new PeriodicTrigger(Duration.ofMillis(500));
            trigger.setInitialDelay(Duration.ofSeconds(1));
            registrar.addTriggerTask(() -> {
                if (done.getCount() > 0) System.out.println("poll on " + Thread.currentThread().getName());
                done.countDown();
            }, trigger);
        }
    }

    public static void main(String[] args) throws Exception {
        try (var context = new AnnotationConfigApplicationContext(Config.class, Cleanup.class)) {
            done.await();
            System.out.println(context.getBean(ScheduledTaskHolder.class).getScheduledTasks().size());
        }
        System.out.println("closed");
    }
}
