// Advice that returns null or the wrong type, or throws a checked exception; a final class; exposeProxy and @Proxyable.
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
    public static void main(String[] args) {
        var context = new AnnotationConfigApplicationContext(Config.class);
        Calculator calculator = context.getBean(Calculator.class);
        attempt(() -> calculator.none());
        attempt(() -> calculator.wide());
        attempt(() -> calculator.name());
        attempt(() -> calculator.checked());
        attempt(() -> calculator.outer());
        attempt(() -> AopContext.currentProxy());
        attempt(() -> AopUtils.isJdkDynamicProxy(context.getBean("byInterface")) + " " + AopUtils.isCglibProxy(context.getBean("byDefault")));
        context.getBean("sealed");
    }

    static void attempt(java.util.function.Supplier<Object> call) {
        try { System.out.println(call.get()); } catch (RuntimeException e) { System.out.println(e + " / " + e.getCause()); }
    }
}

class Calculator {
    public int none() { return 1; }
    public int wide() { return 1; }
    public String name() { return "calculator"; }
    public String checked() { return ""; }
    public String outer() { return name() + " " + ((Calculator) AopContext.currentProxy()).wide(); }
}
interface Job { void work(); }
class Worker implements Job { public void work() {} }
final class Sealed { public void work() {} }

@Configuration @EnableAspectJAutoProxy(proxyTargetClass = true, exposeProxy = true)
class Config {
    @Bean Calculator calculator() { return new Calculator(); }
    @Bean @Proxyable(ProxyType.INTERFACES) Worker byInterface() { return new Worker(); }
    @Bean Worker byDefault() { return new Worker(); }
    @Bean @Lazy Sealed sealed() { return new Sealed(); }
    @Bean static Meddling meddling() { return new Meddling(); }
}

@Aspect
class Meddling {
    @Around("execution(* none())") void swallow(ProceedingJoinPoint call) throws Throwable { call.proceed(); }
    @Around("execution(* wide())") Object wide() { return 7L; }
    @Around("execution(* name())") Object wrong() { return 42; }
    @Before("execution(* checked())") void fail() throws Exception { throw new java.io.IOException("disk"); }
    @Before("execution(* work())") void work() {}
}
