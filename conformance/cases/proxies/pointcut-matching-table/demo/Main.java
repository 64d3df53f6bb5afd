// Which methods each kind of pointcut expression matches, and what AspectJ says of the ones that it refuses.
package demo;

import java.io.IOException;
import java.lang.annotation.*;
import java.lang.reflect.Method;
import java.util.*;
import org.springframework.aop.aspectj.AspectJExpressionPointcut;
import org.springframework.aop.support.AopUtils;

public class Main {
    public static void main(String[] args) {
        String[] expressions = {
            "execution(* *(..))", "execution(public * *(..))", "execution(!public * *(..))", "execution(* demo.*.*(..))",
            "execution(* demo..*.*(..))", "execution(* demo..*(..))", "execution(* demo.Store.*(..))", "execution(* demo.Store+.*(..))",
            "execution(* demo.Shop.*(..))", "execution(* demo.Base.*(..))", "execution(* demo.Base+.*(..))", "execution(* Shop.*(..))",
            "execution(* *Shop.*(..))", "execution(void *Shop.*(..))", "execution(Str* *(..))", "within(Sh*)",
            "execution(* *..Sh*.*(..))", "execution(* demo.Main.*.*(..))", "execution(* demo.Main..*(..))",
            "execution(void *(..))", "execution(!void *(..))", "execution((int || long) *(..))", "execution(String *(..))",
            "execution(Object *(..))", "execution(Object+ *(..))", "execution(java.util.List *(..))", "execution(java.util.List<String> *(..))",
            "execution(java.util.List<*> *(..))", "execution(java.util.Collection+ *(..))", "execution(java.lang.* *(..))", "execution(*[] *(..))",
            "execution(* *())", "execution(* *(*))", "execution(* *(*, *))", "execution(* *(String))", "execution(* *(Object))",
            "execution(* *(String, ..))", "execution(* *(.., int))", "execution(* *(.., String, ..))", "execution(* *(String...))",
            "execution(* *(String[]))", "execution(* *(int[]))", "execution(* *(Integer))", "execution(* *(java.util.List<? extends Number>))",
            "execution(* *(..) throws java.io.IOException)", "execution(* *(..) throws Exception+)", "execution(* *(..) throws !Exception+)",
            "execution(@demo.Timed * *(..))", "execution(!@Timed * demo.Shop.*(..))", "execution(* (@Marked *).*(..))",
            "execution(* *(@Timed (*), ..))", "execution(* *(@Marked *))", "execution(* (Shop || Base).*(..))", "execution(* s*e(..))",
            "execution(static * *(..))", "execution(final * *(..))", "execution(protected * demo.*.*(..))",
            "within(demo.*)", "within(demo..*)", "within(demo.Shop)", "within(demo.Base)", "within(demo.Store)", "within(demo.Store+)",
            "within(demo.Main)", "within(@Marked *)", "within(*)", "!within(demo.Shop)", "target(demo.Store)", "target(demo.Shop)",
            "target(Runnable)", "this(demo.Store)", "this(demo.Shop)", "!target(demo.Shop)", "args()", "args(String)", "args(String, ..)",
            "args(Object)", "args(.., int)", "args(long)", "args(Integer)", "args(Number)", "args(java.io.Serializable)", "args(*, *)",
            "@annotation(demo.Timed)", "@annotation(Timed)", "@within(Marked)", "@target(Marked)", "@args(Marked)", "@args(Marked, ..)",
            "within(demo.*) and not execution(* find*(..))", "execution(* save(..)) or execution(* count(..))",
            "execution(* save(..)) OR execution(* count(..))", "execution(* save(..)) || execution(* count(..)) && args(int)",
            "execution(* demo.Missing.*(..))", "execution(* save(..)", "execution(*demo.*.*(..))", "target(demo.*)", "missing()",
            "@annotation(Missing)", "args(name)", "call(* *(..))",
        };
        for (String expression : expressions) {
            AspectJExpressionPointcut pointcut = new AspectJExpressionPointcut(Main.class, new String[0], new Class<?>[0]);
            pointcut.setExpression(expression);
            StringBuilder line = new StringBuilder(expression);
            for (Class<?> type : List.of(Shop.class, Nested.class)) {
                line.append(" | ");
                if (!AopUtils.canApply(pointcut, type)) continue;
                Set<String> names = new TreeSet<>();
                for (Class<?> owner = type; owner != Object.class; owner = owner.getSuperclass()) {
                    for (Method method : owner.getDeclaredMethods()) {
                        if (!method.isSynthetic() && pointcut.matches(method, type)) names.add(method.getName());
                    }
                }
                line.append(names).append(pointcut.isRuntime() ? " at run time" : "");
            }
            System.out.println(line);
        }
    }

    static class Nested {
        void inner(Shop shop) {}
    }
}

@Retention(RetentionPolicy.RUNTIME) @interface Timed {}
@Retention(RetentionPolicy.RUNTIME) @interface Marked {}

interface Store<T> {
    void save(T item);
    @Timed long count();
}

class Base {
    public void inherited() {}
    public Object copy() { return null; }
}

@Marked
class Shop extends Base implements Store<String> {
    public void save(String item) {}
    public long count() { return 0; }
    @Override public String copy() { return ""; }
    @Timed public List<String> findAll(@Timed String filter, int limit) throws IOException { return null; }
    protected int sum(int[] values) { return 0; }
    final String[] tags(String... tags) { return tags; }
    static void page(int number) {}
    public ArrayList<Integer> top(List<? extends Number> from) { return null; }
    public void any(Object value) {}
}
