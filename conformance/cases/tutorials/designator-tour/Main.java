// Each pointcut designator on one call.
import java.util.*;
import java.lang.annotation.*;
import org.aspectj.lang.JoinPoint;
import org.aspectj.lang.annotation.After;
import org.aspectj.lang.annotation.AfterReturning;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.aspectj.lang.reflect.MethodSignature;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.EnableAspectJAutoProxy;

public class Main {
    public static void main(String[] args) throws Exception {
        var c = new AnnotationConfigApplicationContext(Cfg.class, Shop.class, Spy.class);
        c.getBean(Shop.class).buy(new Item("pen"), 2);
    }
}

@Configuration @EnableAspectJAutoProxy class Cfg {}

@Retention(RetentionPolicy.RUNTIME) @interface Tag {
    String value();
}

@Tag("item") record Item(String name) {}

@Tag("shop") class Shop {
    @Tag("buy") public int[] buy(Item i, int... n) throws IllegalStateException {
        return n;
    }
}

@Aspect class Spy {
    @Before("@args(t,..) && within(Shop)") void a(Tag t) {
        System.out.println(t);
    }
    @Before("@within(t) && bean(sh*)") void b(JoinPoint j, Tag t) {
        System.out.println(j.toLongString() + j.toShortString() + j.getKind() + j.getStaticPart());
    }
    @AfterReturning(pointcut = "execution(int[] *(*, int...) throws IllegalStateException)", returning = "r") void c(int[] r) {
        System.out.println(r[0]);
    }
    @After("this(p) && target(t)") void d(JoinPoint j, Shop p, Shop t) {
        System.out.println(p == t);
        System.out.println(Arrays.toString(((MethodSignature) j.getSignature()).getParameterNames()));
    }
}
