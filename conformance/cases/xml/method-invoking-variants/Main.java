// Method invokers of each kind, beside a looked-up and a replaced overload.
import java.util.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.context.support.*;
import java.lang.reflect.Method;
import org.springframework.beans.factory.support.MethodReplacer;

public class Main {
    public static void announce(String mode, int times) { System.out.println(mode.repeat(times)); }

    public abstract static class Desk {
        protected abstract Integer next();
        public String greet(String name) { return "hello " + name; }
        public String greet(int number) { return "number " + number; }
    }

    public static class Loud implements MethodReplacer {
        public Object reimplement(Object target, Method method, Object[] args) { return method.getName().toUpperCase() + " " + args[0]; }
    }

    public static void main(String[] args) {
        try (var context = new ClassPathXmlApplicationContext("app.xml")) {
            Desk desk = context.getBean(Desk.class);
            System.out.println(desk.greet("Ann") + ", " + desk.greet(desk.next()) + ", " + desk.greet(desk.next()));
            System.out.println(context.getBean("system", Properties.class).getProperty("shop.mode"));
            context.getBean("wrong");
        }
    }
}
