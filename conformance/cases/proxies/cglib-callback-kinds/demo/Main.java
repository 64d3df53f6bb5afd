// CGLIB's other callbacks, the Factory interface, createClass, and what Enhancer refuses.
package demo;

import java.lang.reflect.Method;
import org.springframework.cglib.proxy.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Person fixed = (Person) Enhancer.create(Person.class, (FixedValue) () -> "fixed");
        System.out.println(fixed.hello("a") + " " + fixed);
        try { fixed.age(); } catch (ClassCastException e) { System.out.println(e.getMessage()); }
        Person lazy = (Person) Enhancer.create(Person.class, (LazyLoader) () -> { System.out.println("loading"); return new Person(); });
        System.out.println(lazy.hello("b") + lazy.hello("c"));
        Person each = (Person) Enhancer.create(Person.class, (Dispatcher) () -> { System.out.println("dispatching"); return new Person(); });
        System.out.println(each.age() + each.age());
        MethodInterceptor tracing = (proxy, method, arguments, methodProxy) -> {
            System.out.println(methodProxy.getSignature());
            return method.getReturnType() == int.class ? null : methodProxy.invokeSuper(proxy, arguments);
        };
        Person traced = (Person) Enhancer.create(Person.class, tracing);
        System.out.println(traced.hello("d") + traced.age() + Enhancer.isEnhanced(traced.getClass()));
        System.out.println(((Factory) traced).getCallback(0) == tracing);
        System.out.println(traced.getClass().getName().replaceAll("\\$[0-9a-f]+$", ""));
        Task task = (Task) Enhancer.create(Task.class, (InvocationHandler) (proxy, method, arguments) -> { System.out.println(method.getName()); return null; });
        task.run();

        CallbackHelper helper = new CallbackHelper(Person.class, new Class<?>[0]) {
            @Override protected Object getCallback(Method method) { return method.getName().equals("hello") ? (FixedValue) () -> "helped" : NoOp.INSTANCE; }
        };
        Person helped = (Person) Enhancer.create(Person.class, null, helper, helper.getCallbacks());
        System.out.println(helped.hello("e") + helped.age());

        Enhancer enhancer = new Enhancer();
        enhancer.setSuperclass(Person.class);
        enhancer.setCallbackType(MethodInterceptor.class);
        Class<?> type = enhancer.createClass();
        Enhancer.registerCallbacks(type, new Callback[] {tracing});
        System.out.println(((Person) type.getDeclaredConstructor().newInstance()).hello("f"));
        for (Class<?> refused : new Class<?>[] {Sealed.class, Needy.class, Hidden.class}) {
            try { Enhancer.create(refused, tracing); } catch (RuntimeException e) { System.out.println(e); }
        }
    }

    public static class Person {
        public String hello(String name) { return "hello " + name; }
        public int age() { return 30; }
    }
    public interface Task { void run(); }
    public static final class Sealed {}
    public static class Needy { public Needy(int value) {} }
    public static class Hidden { private Hidden() {} }
}
