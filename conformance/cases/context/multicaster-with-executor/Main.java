// A multicaster bean with an executor and an error handler; smart listeners; a checked exception from a listener method.
import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.ApplicationEventMulticaster;
import org.springframework.context.event.EventListener;
import org.springframework.context.event.SimpleApplicationEventMulticaster;
import org.springframework.context.event.SmartApplicationListener;

public class Main {
    static class Ping extends ApplicationEvent {
        Ping(Object source) { super(source); }
    }

    static class Picky implements SmartApplicationListener {
        @Override public boolean supportsEventType(Class<? extends ApplicationEvent> type) {
            System.out.println("asked about " + type.getSimpleName());
            return type == Ping.class;
        }
        @Override public boolean supportsSourceType(Class<?> type) { return type == String.class; }
        @Override public int getOrder() { return 1; }
        @Override public void onApplicationEvent(ApplicationEvent event) { System.out.println("picky on " + Thread.currentThread().getName()); }
    }

    static class Failing {
        @EventListener public void on(String text) throws IOException { throw new IOException("disk full"); }
    }

    @Configuration
    static class Config {
        @Bean ApplicationEventMulticaster applicationEventMulticaster() {
            var multicaster = new SimpleApplicationEventMulticaster();
            multicaster.setErrorHandler(error -> System.out.println("handled " + error + " from " + error.getCause()));
            return multicaster;
        }
    }

    public static void main(String[] args) throws Exception {
        var context = new AnnotationConfigApplicationContext(Config.class, Picky.class, Failing.class);
        context.publishEvent(new Ping("a"));
        context.publishEvent(new Ping("b"));
        context.publishEvent(new Ping(1));
        context.publishEvent("text");
        ExecutorService pool = Executors.newSingleThreadExecutor();
        var multicaster = context.getBean(SimpleApplicationEventMulticaster.class);
        multicaster.setTaskExecutor(pool);
        context.publishEvent(new Ping("c"));
        pool.shutdown();
        pool.awaitTermination(1, TimeUnit.SECONDS);
        context.publishEvent(new Ping("rejected"));
        multicaster.setErrorHandler(null);
        System.out.println("listeners " + context.getApplicationListeners().size());
        context.publishEvent("again");
    }
}
