// An @Async listener method, and a multicaster in XML with an executor and a logging error handler.
import java.util.concurrent.CompletableFuture;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.EventListener;
import org.springframework.context.support.ClassPathXmlApplicationContext;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
import org.springframework.scheduling.annotation.Async;
import org.springframework.scheduling.annotation.EnableAsync;

public class Main {
    public static class Placed extends ApplicationEvent {
        Placed(Object source) { super(source); }
    }

    public static class Mailer implements ApplicationListener<Placed> {
        @Override public void onApplicationEvent(Placed event) {
            System.out.println("mail for " + event.getSource() + " " + (event.getTimestamp() > 0));
            throw new IllegalStateException("no server");
        }
    }

    static class Shipping {
        static final CompletableFuture<String> WHERE = new CompletableFuture<>();
        @Async @EventListener public void on(Placed event) { WHERE.complete(Thread.currentThread().getName()); }
    }

    @Configuration
    @EnableAsync
    static class Config {
        @Bean SimpleAsyncTaskExecutor taskExecutor() { return new SimpleAsyncTaskExecutor("events-"); }
    }

    public static void main(String[] args) throws Exception {
        var xml = new ClassPathXmlApplicationContext("beans.xml");
        xml.publishEvent(new Placed("order 1"));
        System.out.println("publisher goes on");
        var context = new AnnotationConfigApplicationContext(Config.class, Shipping.class);
        context.publishEvent(new Placed("order 2"));
        System.out.println("shipped on " + Shipping.WHERE.get());
    }
}
