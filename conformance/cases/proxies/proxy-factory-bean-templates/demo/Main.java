// ProxyFactoryBean from an abstract parent, as a prototype, with a lazy target, and found by type.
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

public class Main {
    public static void main(String[] args) {
        var context = new ClassPathXmlApplicationContext("beans.xml");
        System.out.println("started");
        context.getBean(Client.class).greeter.greet();
        Greeter one = context.getBean("each", Greeter.class), two = context.getBean("each", Greeter.class);
        System.out.println((one == two) + " " + one.equals(two));
        one.greet();
        context.getBean("lazy", Greeter.class).greet();
        System.out.println(Arrays.toString(context.getBeanNamesForType(Greeter.class)));
        System.out.println(context.getBean("byClass").getClass().getName());
        context.close();
    }

    public interface Greeter { void greet(); }
    public static class English implements Greeter {
        public English() { System.out.println("new greeter"); }
        public void greet() { System.out.println("hello"); }
    }
    public static class Client { Greeter greeter; public void setGreeter(Greeter greeter) { this.greeter = greeter; } }
    public static class Count implements MethodBeforeAdvice {
        private int calls;
        public void before(Method method, Object[] args, Object target) { System.out.println("call " + ++calls); }
    }
}
