// Format annotations and converters on injected values.
import java.util.*;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.converter.Converter;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.format.support.DefaultFormattingConversionService;

public class Main {
    public static void main(String[] args) throws Exception {
        var c = new AnnotationConfigApplicationContext(Cfg.class, Use.class);
        var u = c.getBean(Use.class);
        System.out.println(u.d + " " + u.n + u.l + u.m);
        var s = c.getBean(ConversionService.class);
        System.out.println(s.convert("PT5S", Duration.class));
        s.convert("x", Integer.class);
    }
}

record Money(int c) {}

class ToMoney implements Converter<String, Money> {
    public Money convert(String s) {
        return new Money(s.length());
    }
}

@Configuration class Cfg {
    @Bean static ConversionService conversionService() {
        var s = new DefaultFormattingConversionService();
        s.addConverter(new ToMoney());
        return s;
    }
}

class Use {
    @Value("03/02/2020") @DateTimeFormat(pattern = "dd/MM/yyyy") LocalDate d;
    @Value("1,200.5") @NumberFormat(pattern = "#,###.#") BigDecimal n;
    @Value("1,2") List<Integer> l;
    @Value("a,bb") Set<Money> m;
}
