// Boot's conversions also serve @Value and getProperty.
package app;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.util.unit.DataSize;

@SpringBootApplication
public class Main {
    enum Mode { READ_ONLY, READ_WRITE }

    @Value("${timeout}") Duration timeout;
    @Value("${size}") DataSize size;
    @Value("${mode}") Mode mode;
    @Value("${ports}") List<Integer> ports;
    @Value("${keep:3}") @DurationUnit(ChronoUnit.DAYS) Duration keep;

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        Environment env = context.getEnvironment();
        Main main = context.getBean(Main.class);
        System.out.println(main.timeout + " " + main.size + " " + main.mode + " " + main.ports + " " + main.keep);
        System.out.println(env.getProperty("timeout", Duration.class));
        context.close();
    }
}
