// ProxyFactoryBean with the classic advice interfaces, name and regexp advisors, and target sources.
package demo;

import java.lang.annotation.*;
import java.lang.reflect.Method;
import java.util.*;
import org.aopalliance.intercept.*;
import org.springframework.aop.*;
import org.springframework.aop.framework.*;
import org.springframework.aop.support.*;
import org.springframework.context.annotation.*;
import org.springframework.context.support.ClassPathXmlApplicationContext;

import org.springframework.aop.target.HotSwappableTargetSource;
public class Main {
    public static void main(String[] args) {
        var context = new ClassPathXmlApplicationContext("beans.xml");
        Customers customers = context.getBean("proxy", Customers.class);
        customers.printName("Dr");
        System.out.println(customers.getUrl());
        try { customers.explode(); } catch (IllegalArgumentException e) { System.out.println("caught"); }
        context.getBean("lastIsTarget", Customers.class).printName("Mr");
        Customers swapping = context.getBean("swapping", Customers.class);
        swapping.printName("A");
        context.getBean(HotSwappableTargetSource.class).swap(new CustomerService());
        swapping.printName("B");
        Customers fresh = context.getBean("fresh", Customers.class);
        fresh.printName("C");
        fresh.printName("D");
        System.out.println(context.getBean("&proxy").getClass().getSimpleName() + " " + ((Advised) customers).getAdvisorCount());
        context.close();
    }

    public interface Customers { void printName(String title); String getUrl(); void explode(); }

    public static class CustomerService implements Customers {
        private String name = "nobody";
        public CustomerService() { System.out.println("new service"); }
        public void setName(String name) { this.name = name; }
        public void printName(String title) { System.out.println(title + " " + name); }
        public String getUrl() { return "example.org"; }
        public void explode() { throw new IllegalArgumentException("bang"); }
    }

    public static class Both implements MethodBeforeAdvice, AfterReturningAdvice {
        public void before(Method method, Object[] args, Object target) {
            System.out.println("before " + method.getName());
            if (args.length > 0) args[0] = args[0] + ".";
        }
        public void afterReturning(Object result, Method method, Object[] args, Object target) { System.out.println("returned " + result); }
    }

    public static class Failures implements ThrowsAdvice {
        public void afterThrowing(Exception e) { System.out.println("general"); }
        public void afterThrowing(Method method, Object[] args, Object target, RuntimeException e) { System.out.println(method.getName() + " threw " + e); }
    }

    public static class Around implements MethodInterceptor {
        public Object invoke(MethodInvocation call) throws Throwable {
            System.out.println(call + " " + Arrays.toString(call.getArguments()));
            return call.proceed();
        }
    }
}
