// Annotation objects, inherited and repeated, and java.lang.reflect.Proxy.
import java.io.*;
import java.lang.annotation.*;
import java.lang.reflect.*;
import java.util.*;

public class Main {
    enum Mode { FAST, SAFE }
    @Retention(RetentionPolicy.RUNTIME) @Repeatable(Tags.class) @interface Tag { String value(); }
    @Retention(RetentionPolicy.RUNTIME) @interface Tags { Tag[] value(); }
    @Retention(RetentionPolicy.RUNTIME) @Inherited @interface Job { int retries() default 3; String name(); }
    @Retention(RetentionPolicy.RUNTIME) @interface All {
        long l(); byte b(); char c(); float f(); double d(); Class<?> type(); Mode mode(); Tag tag(); int[] sizes();
    }

    @Job(name = "base") @Tag("a") @Tag("b\n\"é") static class Base {}
    @All(l = 1, b = 2, c = 'x', f = 1.5f, d = 2, type = String[].class, mode = Mode.SAFE, tag = @Tag("a"), sizes = 4)
    static class Child extends Base {
        @Deprecated(since = "2") void old(@Tag("p") int size, String name) {}
    }

    public interface Greeter {
        String greet(String name);
        int count();
        void save() throws IOException;
        void send();
        default String twice(String name) { return greet(name) + greet(name); }
    }

    public static void main(String[] args) throws Exception {
        All all = Child.class.getAnnotation(All.class);
        Tag first = Base.class.getAnnotationsByType(Tag.class)[0];
        Method old = Child.class.getDeclaredMethod("old", int.class, String.class);
        show(() -> all, Child.class::getAnnotations, Base.class::getDeclaredAnnotations, () -> Base.class.getAnnotation(Tag.class),
                () -> Child.class.getDeclaredAnnotation(Job.class), () -> Child.class.getAnnotationsByType(Job.class),
                () -> all.l() + " " + all.b() + all.c() + all.f() + " " + all.d() + " " + all.type() + all.mode().ordinal() + all.sizes().length,
                all::annotationType, () -> first.equals(all.tag()), first::hashCode, () -> Base.class.getAnnotation(Job.class).hashCode(),
                () -> Job.class.getMethod("retries").getDefaultValue(), () -> Tag.class.getMethod("value").invoke(first),
                old::getParameterAnnotations, () -> old.getParameters()[0].isAnnotationPresent(Tag.class), old::getAnnotations,
                () -> old.getAnnotation(Deprecated.class).since(), () -> Tag.class.getAnnotation(Retention.class).value());

        InvocationHandler handler = (proxy, method, given) -> {
            System.out.println("call " + method.getDeclaringClass().getSimpleName() + "." + method.getName() + Arrays.toString(given));
            if (method.isDefault()) return InvocationHandler.invokeDefault(proxy, method, given);
            return switch (method.getName()) {
                case "greet" -> "hello " + given[0] + "!";
                case "toString" -> "a greeter";
                case "hashCode" -> 42;
                case "equals" -> proxy == given[0];
                case "count", "run" -> null;
                default -> throw new IOException("disk");
            };
        };
        ClassLoader loader = Main.class.getClassLoader();
        Greeter greeter = (Greeter) Proxy.newProxyInstance(loader, new Class<?>[] {Greeter.class, Runnable.class}, handler);
        ((Runnable) greeter).run();
        show(() -> greeter.twice("Ada"), () -> greeter, greeter::hashCode, () -> greeter.equals(greeter), greeter::count,
                () -> { greeter.save(); return null; }, () -> { greeter.send(); return null; },
                greeter::getClass, () -> greeter.getClass().getSuperclass(), () -> greeter.getClass().getInterfaces(),
                () -> Proxy.isProxyClass(greeter.getClass()), () -> Proxy.getInvocationHandler(greeter) == handler,
                () -> Proxy.newProxyInstance(loader, new Class<?>[] {Base.class}, handler), () -> Proxy.getInvocationHandler("text"));
    }

    interface Probe { Object get() throws Throwable; }

    static void show(Probe... probes) {
        for (Probe probe : probes) {
            try {
                Object value = probe.get();
                System.out.println(value instanceof Object[] items ? Arrays.deepToString(items) : String.valueOf(value));
            } catch (Throwable e) {
                System.out.println(e);
            }
        }
    }
}
