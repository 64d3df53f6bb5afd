// Reflection on a proxy's class finds its own overrides, which have no annotations; Spring's utilities look further.
package demo;

import java.lang.annotation.*;
import java.lang.reflect.*;
import java.util.*;
import org.aspectj.lang.*;
import org.aspectj.lang.annotation.*;
import org.aspectj.lang.reflect.MethodSignature;
import org.springframework.aop.framework.*;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.*;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.stereotype.*;

public class Main {
    public static void main(String[] args) throws Exception {
        var context = new AnnotationConfigApplicationContext(Config.class);
        for (String name : List.of("plain", "hidden")) {
            Object bean = context.getBean(name);
            Class<?> type = bean.getClass();
            Method method = type.getMethod("handle", String.class);
            System.out.println(name + ": " + type.isAnnotationPresent(Route.class) + " " + method.isAnnotationPresent(Route.class)
                + " " + (method.getDeclaringClass() == type) + " " + (AnnotationUtils.findAnnotation(method, Route.class) != null));
            System.out.println(AopUtils.getTargetClass(bean).getMethod("handle", String.class).getAnnotation(Route.class).value());
            System.out.println(method.invoke(bean, "x") + " " + type.getDeclaredMethod("handle", String.class).getName());
            int routes = 0;
            for (Method each : type.getMethods()) if (each.isAnnotationPresent(Route.class)) routes++;
            System.out.println(routes + " " + Proxy.isProxyClass(type) + " " + context.getBeansWithAnnotation(Route.class).keySet());
            if (Proxy.isProxyClass(type)) System.out.println(Proxy.getInvocationHandler(bean).getClass().getName());
        }
    }

    @Retention(RetentionPolicy.RUNTIME) public @interface Route { String value(); }
    public interface Handler { @Route("/interface") String handle(String input); }
    @Route("/plain") public static class Plain { @Route("/a") public String handle(String input) { return "a" + input; } }
    @Route("/hidden") public static class Hidden implements Handler { @Route("/b") public String handle(String input) { return "b" + input; } }
}

@Configuration @EnableAspectJAutoProxy
class Config {
    @Bean Main.Plain plain() { return new Main.Plain(); }
    @Bean Main.Handler hidden() { return new Main.Hidden(); }
    @Bean Tracing tracing() { return new Tracing(); }
}

@Aspect class Tracing {
    @Before("execution(* handle(..))") void trace(JoinPoint point) throws Exception {
        MethodSignature signature = (MethodSignature) point.getSignature();
        Method own = point.getTarget().getClass().getMethod(signature.getName(), signature.getParameterTypes());
        System.out.println(signature.getMethod().getAnnotation(Main.Route.class).value() + " " + own.getAnnotation(Main.Route.class).value());
    }
}
