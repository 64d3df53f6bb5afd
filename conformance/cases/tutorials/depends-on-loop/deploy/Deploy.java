// Two beans that each declare @DependsOn on the other.
package deploy;

import jakarta.annotation.PostConstruct;
import java.util.List;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.DependsOn;
import org.springframework.stereotype.Component;

@Component("migrator")
@DependsOn("cacheWarmer")
class Migrator {
    private final List<String> scripts = List.of("V1_tables", "V2_indexes");

    @PostConstruct void migrate() {
        scripts.forEach(s -> System.out.println("applying " + s));
    }
}

@Component("cacheWarmer")
@DependsOn("migrator")
class CacheWarmer {

    @PostConstruct void warm() {
        IntStream.range(0, 3).forEach(i -> System.out.println("page " + i));
    }
}

@Configuration
@ComponentScan("deploy")
public class Deploy {
    private static final Logger LOG = Logger.getLogger(Deploy.class.getName());

    public static void main(String[] args) {
        System.out.println("deploying");
        var ctx = new AnnotationConfigApplicationContext(Deploy.class);
        LOG.fine("context is up");
        ctx.close();
    }
}
