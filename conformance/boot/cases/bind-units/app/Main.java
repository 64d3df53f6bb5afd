// Durations, periods, sizes, enums and other values that are made from text.
package app;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.convert.DataSizeUnit;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.boot.convert.PeriodUnit;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.Resource;
import org.springframework.util.unit.DataSize;
import org.springframework.util.unit.DataUnit;

@SpringBootApplication
@EnableConfigurationProperties(Main.Units.class)
public class Main {
    enum Power { ON, OFF }
    public record Wrapped(String text) {}

    @ConfigurationProperties("u")
    record Units(Duration a, @DurationUnit(ChronoUnit.HOURS) Duration b, Duration c, Period d, @PeriodUnit(ChronoUnit.MONTHS) Period e,
            DataSize f, @DataSizeUnit(DataUnit.KILOBYTES) DataSize g, Power power, Charset charset, Locale locale, BigDecimal price,
            Class<?> type, Resource file, String text, Integer blank, Wrapped wrapped) {}

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        System.out.println(context.getBean(Units.class));
        context.close();
    }
}
