// Command pattern: annotated methods are collected by a post-processor and invoked reflectively.
package console.commands;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.stereotype.Component;
import org.springframework.util.ReflectionUtils;

@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Command { String value(); }

@Component
class Dispatcher implements BeanPostProcessor {
    private record Handler(Object bean, Method method) {}
    private final Map<String, Handler> handlers = new TreeMap<>();

    @Override public Object postProcessAfterInitialization(Object bean, String beanName) {
        for (Method m : bean.getClass().getDeclaredMethods()) {
            Command c = AnnotationUtils.findAnnotation(m, Command.class);
            if (c != null) handlers.put(c.value(), new Handler(bean, m));
        }
        return bean;
    }

    Object run(String line) {
        String[] words = line.split(" ", 2);
        Handler h = handlers.get(words[0]);
        if (h == null) return "try one of " + handlers.keySet();
        ReflectionUtils.makeAccessible(h.method());
        return ReflectionUtils.invokeMethod(h.method(), h.bean(), words[1]);
    }
}

@Component
class TextCommands {

    @Command("rev") public String reverse(String s) {
        return new StringBuilder(s).reverse().toString();
    }

    @Command("hex") public String hex(String s) {
        return Integer.toHexString(Integer.parseInt(s));
    }
}

public class Shell {

    public static void main(String[] args) {
        try (var ctx = new AnnotationConfigApplicationContext(Shell.class.getPackageName())) {
            Dispatcher d = ctx.getBean(Dispatcher.class);
            for (String line : List.of("rev drawer", "hex 255", "quit")) System.out.println("> " + line + " = " + d.run(line));
        }
    }
}
