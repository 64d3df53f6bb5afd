// The bean, this, target, @target and @args designators on JDK proxies, and advice that Spring silently leaves out.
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
        for (String name : List.of("mailSender", "smsSender", "other")) {
            Sender sender = context.getBean(name, Sender.class);
            System.out.println("-- " + name + " " + AopUtils.isJdkDynamicProxy(sender));
            sender.send("text");
            sender.send(new Secret());
            sender.send(null);
            sender.close();
        }
    }
}

@Retention(RetentionPolicy.RUNTIME) @interface Sensitive {}
@Sensitive class Secret {}
interface Sender { void send(Object message); default void close() { System.out.println("closed"); } }
class Mail implements Sender { public void send(Object message) { System.out.println("mail"); } }
@Sensitive class Sms implements Sender { public void send(Object message) { System.out.println("sms"); } }

@Configuration @EnableAspectJAutoProxy
class Config {
    @Bean Sender mailSender() { return new Mail(); }
    @Bean Sender smsSender() { return new Sms(); }
    @Bean Sender other() { return new Mail(); }
    @Bean @Order(5) Watch watch() { return new Watch(); }
    @Bean @Order(1) First first() { return new First(); }
}

@Aspect class First {
    @Before("execution(* close())") void first() { System.out.println("first"); }
}

@Aspect
class Watch {
    @Before("bean(*Sender)") void a() { System.out.println("bean"); }
    @Before("execution(* send(..)) && !bean(mail*)") void b() { System.out.println("not mail"); }
    @Before("this(demo.Mail)") void c() { System.out.println("this"); }
    @Before("target(mail)") void d(Mail mail) { System.out.println("target " + mail.getClass().getSimpleName()); }
    @Before("within(demo.S*) && @target(demo.Sensitive)") void e() { System.out.println("@target"); }
    @Before("execution(* send(..)) && @args(demo.Sensitive)") void f() { System.out.println("@args"); }
    @Before("execution(* send(..)) && args(text)") void g(String text) { System.out.println("args " + text); }
    @Before("execution(* send(..)) && this(proxy)") void h(Object proxy) { System.out.println("proxy " + AopUtils.isAopProxy(proxy)); }
    @Before("execution(* send(..))") void unbound(String text) { System.out.println("never"); }
    @Before("execution(* send(..))") void proceeding(ProceedingJoinPoint call) { System.out.println("never"); }
    @Before("nowhere()") void missing() { System.out.println("never"); }
}
