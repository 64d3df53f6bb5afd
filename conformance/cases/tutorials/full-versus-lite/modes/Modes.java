// Calls between @Bean methods in full and in lite mode.
package modes;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;

class Sequence {
    private final AtomicLong value = new AtomicLong();

    long next() {
        return value.incrementAndGet();
    }
}

record Stamp(long id) {}

@Configuration
class Full {

    @Bean Sequence sequence() {
        return new Sequence();
    }

    @Bean Stamp first() {
        return new Stamp(sequence().next());
    }
    @Bean(name = {"second", "latest"}) Stamp another() { return new Stamp(sequence().next()); }
}

@Component
class Lite {

    @Bean Sequence sequence() {
        return new Sequence();
    }

    @Bean Stamp first() {
        return new Stamp(sequence().next());
    }

    @Bean Stamp latest() {
        return new Stamp(sequence().next());
    }
}

public class Modes {

    public static void main(String[] args) {
        for (Class<?> config : List.of(Full.class, Lite.class)) {
            try (var ctx = new AnnotationConfigApplicationContext(config)) {
                System.out.println(config.getSimpleName() + ": " + ctx.getBean("latest") + ", subclassed " + (ctx.getBean(config).getClass() != config));
            }
        }
    }
}
