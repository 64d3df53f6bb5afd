// @Scheduled rates and delays on the default scheduler thread, and cron expressions.
import java.time.*;
import java.util.*;
import java.util.concurrent.*;
import org.springframework.context.annotation.*;
import org.springframework.scheduling.annotation.*;
import org.springframework.scheduling.support.*;
import org.springframework.stereotype.*;

public class Main {
    static void attempt(Runnable work) {
        try { work.run(); } catch (RuntimeException e) { System.out.println(e); }
    }

    @Component
    static class Jobs {
        final CountDownLatch done = new CountDownLatch(3);
        @Scheduled(fixedRateString = "${rate:300}", initialDelay = 1500) void tick() {
            if (done.getCount() > 0) System.out.println("tick on " + Thread.currentThread().getName());
            done.countDown();
        }
        @Scheduled(cron = "0 0 3 29 2 ?", zone = "Europe/Paris") void rare() {}
    }

    @Configuration
    @EnableScheduling
    static class Config {}

    public static void main(String[] args) throws Exception {
        try (var context = new AnnotationConfigApplicationContext(Config.class, Jobs.class)) {
            context.getBean(Jobs.class).done.await();
            LocalDateTime start = LocalDateTime.of(2024, 5, 17, 10, 20);
            for (String cron : List.of("0 */15 9-17 * * MON-FRI", "0 0 0 L * *", "0 0 0 1W * *", "0 0 0 ? * 5#2", "@weekly", "* * * * *", "0 0 25 * * *"))
                attempt(() -> System.out.println(CronExpression.parse(cron).next(start)));
        }
        System.out.println("closed");
    }
}
