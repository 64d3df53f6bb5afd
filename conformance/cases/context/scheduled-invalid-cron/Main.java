// A five-field cron expression stops the refresh.
import org.springframework.context.annotation.*;
import org.springframework.scheduling.annotation.*;
import org.springframework.stereotype.*;

public class Main {
    @Component
    static class Jobs {
        @Scheduled(cron = "0 5 * * *") void nightly() {}
    }

    @Configuration
    @EnableScheduling
    static class Config {}

    public static void main(String[] args) throws Exception {
        try (var context = new AnnotationConfigApplicationContext(Config.class, Jobs.class)) {
            System.out.println("started");
        }
        System.out.println("closed");
    }
}
