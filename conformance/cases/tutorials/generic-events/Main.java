// Generic events, chained results and an error handler.
import java.util.*;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.ApplicationEventMulticaster;
import org.springframework.context.event.EventListener;
import org.springframework.context.event.SimpleApplicationEventMulticaster;
import org.springframework.core.ResolvableType;
import org.springframework.core.ResolvableTypeProvider;

public class Main {
    public static void main(String[] args) throws Exception {
        var c = new AnnotationConfigApplicationContext(Cfg.class);
        c.addApplicationListener(ApplicationListener.<Integer>forPayload(i -> System.out.println("int " + i)));
        c.publishEvent(new Made<>("x"));
        c.publishEvent(new Made<>(2.5));
    }
}

record Made<T>(T it) implements ResolvableTypeProvider {
    public ResolvableType getResolvableType() {
        return ResolvableType.forClassWithGenerics(getClass(), ResolvableType.forInstance(it));
    }
}

@Configuration class Cfg {
    @Bean static ApplicationEventMulticaster applicationEventMulticaster() {
        var m = new SimpleApplicationEventMulticaster();
        m.setErrorHandler(t -> System.out.println("handled " + t));
        return m;
    }
    @EventListener List<Integer> s(Made<String> e) {
        System.out.println(e.getResolvableType());
        return List.of(1, 2);
    }
    @EventListener(condition = "#e.it > 2") void d(Made<Double> e) throws Exception {
        throw new Exception("no");
    }
}
