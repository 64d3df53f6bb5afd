// Advice behind scoped and lazy proxies, on a FactoryBean's product and a configuration class, and the names of the stacked classes.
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

import org.springframework.beans.factory.FactoryBean;
public class Main {
    public static void main(String[] args) {
        var context = new AnnotationConfigApplicationContext(Config.class);
        Desk desk = context.getBean(Desk.class);
        System.out.println(desk.ticket.next() + " " + desk.ticket.next() + " " + desk.ticket.getClass().getName());
        System.out.println(desk.report.next() + " " + desk.report.getClass().getName() + " " + context.getBean(Report.class).getClass().getName());
        System.out.println(AopUtils.isAopProxy(desk.report) + " " + AopUtils.getTargetClass(desk.report).getName());
        System.out.println(context.getBean(Stamp.class).next());
        Config config = context.getBean(Config.class);
        System.out.println(config.next() + " " + config.getClass().getName());
        System.out.println(context.getType("report").getName() + " " + context.getBean("scopedTarget.ticket").getClass().getName());
    }
}

@Configuration @ComponentScan @EnableAspectJAutoProxy
class Config {
    public int next() { return 9; }
}

@Component @Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS)
class Ticket {
    static int made;
    final int number = ++made;
    public int next() { return number; }
}
@Component @Lazy class Report { public int next() { return 5; } }
class Stamp { public int next() { return 7; } }
@Component class Stamps implements FactoryBean<Stamp> {
    public Stamp getObject() { return new Stamp(); }
    public Class<?> getObjectType() { return Stamp.class; }
}
@Component class Desk {
    @Autowired Ticket ticket;
    @Autowired @Lazy Report report;
}
@Aspect @Component class Log {
    @AfterReturning(value = "execution(int next())", returning = "value")
    void log(JoinPoint point, int value) { System.out.println(point.getTarget().getClass().getSimpleName() + " gave " + value); }
}
