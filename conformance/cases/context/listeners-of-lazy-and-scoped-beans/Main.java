// Listener methods on lazy, prototype and inherited beans; a failing listener stops the publisher; bad signatures.
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Scope;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;

public class Main {
    static abstract class Base<T> {
        @EventListener public void on(T event) { System.out.println(getClass().getSimpleName() + " got " + event.getClass().getSimpleName()); }
    }

    static class Numbers extends Base<Integer> {}

    @Lazy static class Sleeper {
        Sleeper() { System.out.println("woken"); }
        @EventListener @Order(1) void on(Double value) { System.out.println("sleeper " + value); }
    }

    @Scope("prototype") static class Fresh {
        int heard;
        @EventListener @Order(2) void on(Double value) {
            System.out.println("fresh " + ++heard);
            if (value < 0) throw new IllegalArgumentException("negative");
        }
    }

    static class Primitive {
        @EventListener void on(long value) { System.out.println("primitive " + value); }
    }

    static class TwoParameters {
        @EventListener void on(String a, String b) {}
    }

    public static void main(String[] args) {
        var context = new AnnotationConfigApplicationContext(Numbers.class, Sleeper.class, Fresh.class, Primitive.class);
        context.publishEvent(1.5);
        context.publishEvent(3);
        try {
            context.publishEvent(4L);
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage().lines().limit(4).toList() + " from " + e.getCause());
        }
        try {
            context.publishEvent(-1.0);
        } catch (IllegalArgumentException e) {
            System.out.println("publisher sees " + e.getMessage());
        }
        new AnnotationConfigApplicationContext(TwoParameters.class);
    }
}
