// A subclass of the bean expression resolver with another prefix, and evaluating through the factory.
import java.util.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.context.support.*;
import org.springframework.beans.factory.config.*;
import org.springframework.context.expression.StandardBeanExpressionResolver;
import org.springframework.expression.spel.support.StandardEvaluationContext;

public class Main {
    static class Holder {
        @Value("%{#region + 1}") String region;
        @Value("#{1 + 1}") String untouched;
    }

    @Configuration
    static class Config {
        @Bean static BeanFactoryPostProcessor expressions() {
            return factory -> {
                var resolver = new StandardBeanExpressionResolver() {
                    @Override protected void customizeEvaluationContext(StandardEvaluationContext context) { context.setVariable("region", "eu"); }
                };
                resolver.setExpressionPrefix("%{");
                factory.setBeanExpressionResolver(resolver);
            };
        }
        @Bean Holder holder() { return new Holder(); }
        @Bean Integer port() { return 80; }
    }

    public static void main(String[] args) {
        try (var context = new AnnotationConfigApplicationContext(Config.class)) {
            Holder holder = context.getBean(Holder.class);
            System.out.println(holder.region + " " + holder.untouched);
            var factory = context.getBeanFactory();
            System.out.println(factory.getBeanExpressionResolver().evaluate("%{port + 1}", new BeanExpressionContext(factory, null)));
            System.out.println(new EmbeddedValueResolver(factory).resolveStringValue("%{port * 2}"));
        }
    }
}
