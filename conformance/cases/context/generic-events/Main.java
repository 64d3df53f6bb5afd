// Generic events and payloads, listeners that return events, and lambda listener beans typed by their @Bean method.
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.PayloadApplicationEvent;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.ResolvableType;
import org.springframework.core.ResolvableTypeProvider;
import org.springframework.core.annotation.Order;

public class Main {
    record User(String name) {}
    record Invoice(int amount) {}

    static class Created<T> extends ApplicationEvent implements ResolvableTypeProvider {
        Created(T entity) { super(entity); }
        @Override public ResolvableType getResolvableType() {
            return ResolvableType.forClassWithGenerics(getClass(), ResolvableType.forInstance(getSource()));
        }
    }

    static class Erased<T> {
        final T what;
        Erased(T what) { this.what = what; }
    }

    static class Listeners {
        @EventListener @Order(1) String user(Created<User> event) { System.out.println("user " + event.getSource()); return "welcome"; }
        @EventListener @Order(2) List<Integer> invoice(Created<Invoice> event) { System.out.println("invoice " + event.getSource()); return List.of(1, 20); }
        @EventListener @Order(3) void text(String text) { System.out.println("text " + text); }
        @EventListener(condition = "#number > 10 and #root.args[0] == #p0") @Order(4) void big(Integer number) { System.out.println("big " + number); }
        @EventListener @Order(5) void erased(Erased<String> event) { System.out.println("erased string"); }
        @EventListener @Order(6) void any(Erased<?> event) { System.out.println("erased anything " + event.what); }
        @EventListener @Order(7) void list(List<String> texts) { System.out.println("list " + texts); }
        @EventListener(condition = "event.payload == 5L") @Order(8) CompletableFuture<String> later(Long id) { return CompletableFuture.completedFuture("done " + id); }
        @EventListener({ContextRefreshedEvent.class, ContextClosedEvent.class}) @Order(9) void either() { System.out.println("refreshed or closed"); }
    }

    @Configuration
    static class Config {
        @Bean ApplicationListener<PayloadApplicationEvent<String>> strings() { return event -> System.out.println("lambda " + event.getPayload()); }
        @Bean ApplicationListener<Created<User>> users() { return event -> System.out.println("lambda " + event.getSource()); }
    }

    public static void main(String[] args) {
        try (var context = new AnnotationConfigApplicationContext(Config.class, Listeners.class)) {
            context.publishEvent(new Created<>(new User("Ada")));
            context.publishEvent(new Created<>(new Invoice(30)));
            context.publishEvent(new Erased<>(7));
            context.publishEvent(new ArrayList<>(List.of("a")));
            context.publishEvent(5L);
            context.publishEvent(6L);
        }
    }
}
