// @DeclareParents, an aspect with one instance for each target, and AspectJProxyFactory.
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

import org.springframework.aop.aspectj.annotation.AspectJProxyFactory;
public class Main {
    public static void main(String[] args) {
        var context = new AnnotationConfigApplicationContext(Config.class);
        Singer a = context.getBean("a", Singer.class), b = context.getBean("b", Singer.class);
        a.sing(); a.sing(); b.sing();
        System.out.println(((Counted) a).count() + " " + ((Counted) b).count() + " " + AopUtils.isCglibProxy(a));
        System.out.println(a.getClass() == b.getClass());

        AspectJProxyFactory factory = new AspectJProxyFactory(new Singer());
        factory.addAspect(Shout.class);
        Singer plain = factory.getProxy();
        System.out.println(plain.greet("ada"));
    }
}

interface Counted { void add(); int count(); }
class Singer {
    public void sing() { System.out.println("la"); }
    public String greet(String name) { return "hello " + name; }
}

@Configuration @EnableAspectJAutoProxy
class Config {
    @Bean Singer a() { return new Singer(); }
    @Bean Singer b() { return new Singer(); }
    @Bean Counting counting() { return new Counting(); }
    @Bean @Scope("prototype") Memory memory() { return new Memory(); }
}

@Aspect
class Counting {
    public static class Counter implements Counted {
        private int count;
        public void add() { count++; }
        public int count() { return count; }
    }
    @DeclareParents(value = "demo.Singer+", defaultImpl = Counter.class) public static Counted mixin;
    @After("execution(* sing()) && this(counted)") public void record(Counted counted) { counted.add(); }
}

@Aspect("pertarget(execution(* demo.Singer.sing()))")
class Memory {
    private int seen;
    @Before("execution(* demo.Singer.*(..))") public void remember() { System.out.println("seen " + ++seen); }
}

@Aspect
class Shout {
    public Shout() {}
    @Around("execution(String *(String))") public Object shout(ProceedingJoinPoint call) throws Throwable {
        Object[] args = call.getArgs();
        args[0] = args[0].toString().toUpperCase();
        return call.proceed(args) + "!";
    }
}
