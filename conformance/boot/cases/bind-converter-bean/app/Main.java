// A converter bean that is qualified for binding.
package app;

import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.ConfigurationPropertiesBinding;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.convert.converter.Converter;
import org.springframework.stereotype.Component;

@SpringBootApplication
@EnableConfigurationProperties(Main.Shop.class)
public class Main {
    record Money(int amount, String currency) {}

    @ConfigurationProperties("shop")
    record Shop(Money price, List<Money> all) {}

    @Component
    @ConfigurationPropertiesBinding
    static class ToMoney implements Converter<String, Money> {
        public Money convert(String text) { return new Money(Integer.parseInt(text.split(" ")[0]), text.split(" ")[1]); }
    }

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        System.out.println(context.getBean(Shop.class));
        context.close();
    }
}
