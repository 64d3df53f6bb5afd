// Aspects bound to custom annotations: a retry that proceeds again, timing, and named pointcuts in another class.
package demo;

import java.lang.annotation.*;
import java.lang.reflect.Method;
import java.util.*;
import org.aspectj.lang.*;
import org.aspectj.lang.annotation.*;
import org.aspectj.lang.reflect.MethodSignature;
import org.springframework.aop.framework.*;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.*;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.*;

public class Main {
    public static void main(String[] args) throws Exception {
        try (var context = new AnnotationConfigApplicationContext(Config.class)) {
            Gateway gateway = context.getBean(Gateway.class);
            System.out.println(gateway.getClass().getName());
            System.out.println(gateway.fetch("a", 2));
            try { gateway.fail(); } catch (IllegalStateException e) { System.out.println("gave up: " + e.getMessage()); }
            System.out.println(gateway.self() == gateway);
            System.out.println(gateway.equals(gateway) + " " + gateway);
            for (var advisor : ((Advised) gateway).getAdvisors()) System.out.println(advisor);
        }
    }
}

@Configuration @ComponentScan @EnableAspectJAutoProxy class Config {}

@Retention(RetentionPolicy.RUNTIME) @Target(ElementType.METHOD) @interface Retry { int times() default 2; }
@Retention(RetentionPolicy.RUNTIME) @Target(ElementType.TYPE) @interface Audited { String value(); }

class Layers {
    @Pointcut("within(@org.springframework.stereotype.Service *)") public void service() {}
    @Pointcut("execution(public * *(..)) && args(key, ..)") public void keyed(String key) {}
}

@Service @Audited("remote")
class Gateway {
    private int calls;
    @Retry(times = 3) public String fetch(String key, int size) {
        if (++calls < 3) throw new IllegalStateException("busy " + calls);
        return key.repeat(size);
    }
    @Retry public void fail() { throw new IllegalStateException("down"); }
    public Gateway self() { return this; }
    @Override public String toString() { return "gateway"; }
}

@Aspect @Component @Order(1)
class Retrying {
    @Around("@annotation(retry)")
    public Object retry(ProceedingJoinPoint call, Retry retry) throws Throwable {
        for (int attempt = 1; ; attempt++) {
            try { return call.proceed(); } catch (IllegalStateException e) {
                System.out.println("attempt " + attempt + " of " + call.getSignature().toShortString() + ": " + e.getMessage());
                if (attempt == retry.times()) throw e;
            }
        }
    }
}

@Aspect @Component
class Auditing implements Ordered {
    public int getOrder() { return 2; }
    @Before("Layers.service() && demo.Layers.keyed(id)")
    void keyed(JoinPoint point, String id) { System.out.println(point.toLongString() + " " + id + " " + Arrays.toString(point.getArgs())); }
    @AfterReturning(pointcut = "@within(audited)", returning = "result")
    void returned(JoinPoint.StaticPart part, Audited audited, String result) { System.out.println(audited.value() + " " + part + " " + result); }
    @AfterThrowing(value = "Layers.service()", throwing = "problem")
    void failed(JoinPoint point, RuntimeException problem) {
        Method method = ((MethodSignature) point.getSignature()).getMethod();
        System.out.println(method.getName() + " threw; retries " + method.getAnnotation(Retry.class).times());
    }
}
