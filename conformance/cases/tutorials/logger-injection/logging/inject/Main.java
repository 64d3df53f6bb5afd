// A BeanPostProcessor fills fields marked with a custom annotation.
package logging.inject;

import jakarta.annotation.PostConstruct;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;
import org.springframework.util.ReflectionUtils;

@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
@interface InjectLog {}

@Component
class LogInjector implements BeanPostProcessor {

    @Override public Object postProcessBeforeInitialization(Object bean, String name) {
        ReflectionUtils.doWithFields(bean.getClass(), field -> {
            ReflectionUtils.makeAccessible(field);
            field.set(bean, Logger.getLogger(bean.getClass().getName()));
            System.out.println("injected " + name + "." + field.getName());
        }, field -> field.isAnnotationPresent(InjectLog.class));
        return bean;
    }
}

@Service
class WordCounter {
    @InjectLog private Logger log;

    @PostConstruct void ready() {
        System.out.println("logging as " + log.getName());
    }

    Map<String, Long> count(String text) {
        log.fine("counting");
        return Arrays.stream(text.split("\\s+")).collect(Collectors.groupingBy(w -> w, TreeMap::new, Collectors.counting()));
    }
}

public class Main {

    public static void main(String[] args) {
        var ctx = new AnnotationConfigApplicationContext(LogInjector.class, WordCounter.class);
        System.out.println(ctx.getBean(WordCounter.class).count("red fish blue fish"));
        ctx.close();
    }
}
