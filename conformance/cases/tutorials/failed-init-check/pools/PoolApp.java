// Validation in afterPropertiesSet aborts start-up and earlier beans are destroyed.
package pools;

import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.PropertySource;
import org.springframework.util.Assert;

class Metrics implements DisposableBean {
    final Map<String, Integer> counts = new LinkedHashMap<>();

    @Override public void destroy() {
        System.out.println("flushing " + counts);
    }
}

class WorkerPool implements InitializingBean {
    @Autowired Metrics metrics;
    @Value("${pool.min}") int min;
    @Value("${pool.max:4}") int max;

    @Override public void afterPropertiesSet() {
        metrics.counts.merge("starts", 1, Integer::sum);
        Assert.state(min <= max, () -> "min " + min + " exceeds max " + max);
    }
}

@Configuration
@PropertySource("pool.properties")
public class PoolApp {

    @Bean WorkerPool pool() {
        return new WorkerPool();
    }

    @Bean Metrics metrics() {
        return new Metrics();
    }

    public static void main(String[] args) {
        try (var ctx = new AnnotationConfigApplicationContext(PoolApp.class)) {
            System.out.println("max " + ctx.getBean(WorkerPool.class).max);
        }
    }
}
