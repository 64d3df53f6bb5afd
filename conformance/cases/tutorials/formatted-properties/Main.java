// Format annotations on bound fields and constructor parameters.
import java.util.*;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.ConversionService;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.format.support.DefaultFormattingConversionService;
import org.springframework.format.support.FormattingConversionServiceFactoryBean;
import org.springframework.validation.DataBinder;

public class Main {
    public static void main(String[] args) throws Exception {
        var f = new Form();
        var b = new DataBinder(f);
        b.setConversionService(new DefaultFormattingConversionService());
        b.bind(new MutablePropertyValues().add("day", "2020-01-02").add("rate", "25%"));
        System.out.println(f.day + " " + f.rate + " " + b.getBindingResult().getFieldValue("rate") + b.getBindingResult().getFieldValue("day"));
        b.bind(new MutablePropertyValues().add("day", "x").add("rate", "5%x"));
        b.getBindingResult().getAllErrors().forEach(e -> System.out.println(e.getDefaultMessage()));
        System.out.println(new AnnotationConfigApplicationContext(Cfg.class, Use.class).getBean(Use.class));
        var s = new FormattingConversionServiceFactoryBean();
        s.setFormatters(Set.of(new org.springframework.format.number.NumberStyleFormatter("#,##0.00")));
        s.afterPropertiesSet();
        System.out.println(s.getObject().convert(new BigDecimal("1234.5"), String.class));
    }
    public static class Form {
        @DateTimeFormat(iso = DateTimeFormat.ISO.DATE) LocalDate day;
        @NumberFormat(style = NumberFormat.Style.PERCENT) double rate;
        public LocalDate getDay() {
            return day;
        }
        public void setDay(LocalDate d) {
            day = d;
        }
        public double getRate() {
            return rate;
        }
        public void setRate(double r) {
            rate = r;
        }
    }
}

@Configuration class Cfg {
    @Bean static ConversionService conversionService() {
        return new DefaultFormattingConversionService();
    }
}

record Use(@Value("2020/03/04") @DateTimeFormat(pattern = "yyyy/MM/dd") LocalDate d, @Value("PT2M") Duration t, @Value("5s") Duration u) {}
