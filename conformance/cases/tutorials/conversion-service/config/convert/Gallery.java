// A conversionService bean teaches @Value about lists, durations and a custom type.
package config.convert;

import java.time.Duration;
import java.util.List;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.PropertySource;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.stereotype.Component;

record Size(int width, int height) {}

class SizeConverter implements Converter<String, Size> {

    @Override public Size convert(String s) {
        String[] p = s.split("x");
        return new Size(Integer.parseInt(p[0]), Integer.parseInt(p[1]));
    }
}

@Component
class Thumbnails {

    Thumbnails(@Value("${thumb.max}") Size max, @Value("${thumb.divisors}") List<Integer> divisors, @Value("${thumb.ttl}") String ttl) {
        for (int d : divisors) System.out.println(new Size(max.width() / d, max.height() / d));
        System.out.println("kept for " + Duration.parse(ttl).toMinutes() + " minutes");
    }
}

@Configuration
@PropertySource("classpath:thumbs.properties")
@Import(Thumbnails.class)
public class Gallery {

    @Bean static ConversionService conversionService() {
        var service = new DefaultConversionService();
        service.addConverter(new SizeConverter());
        return service;
    }

    public static void main(String[] args) {
        new AnnotationConfigApplicationContext(Gallery.class).close();
    }
}
