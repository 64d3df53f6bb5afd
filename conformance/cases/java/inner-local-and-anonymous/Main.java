// Inner, local and anonymous classes: what they capture, their names, and when captures are set.
import java.lang.reflect.Constructor;
import java.util.*;
import java.util.function.*;

public class Main {
    private int level = 1;
    private String who() { return "outer" + level; }

    class Inner {
        int level = 2;
        Inner() {}
        Inner(int extra) { this(); level += extra; }
        class Deeper { int level = 3; String all() { return level + " " + Inner.this.level + " " + Main.this.level + " " + who(); } }
    }
    class Child extends Inner { Child() { super(level()); } }
    static class Outside extends Inner { Outside(Main main) { main.super(5); } }
    static int level() { return 10; }

    static abstract class Early { Early(Object tag) { System.out.println("early sees " + describe() + " " + tag); } abstract String describe(); }

    interface Greeter { default String greet() { return "hello " + secret(); } private String secret() { return "there"; } static Greeter plain() { return new Greeter() {}; } }
    interface Loud extends Greeter { default String greet() { return Greeter.super.greet().toUpperCase(); } }
    static class Both implements Greeter, Loud {}

    Supplier<String> counter(String prefix) {
        int start = level * 100;
        class Count implements Supplier<String> {
            int n = start;
            Count copy() { return new Count(); }
            public String get() { return prefix + n++ + who(); }
        }
        class Twice extends Count { public String get() { return super.get() + "/" + copy().get(); } }
        Supplier<Count> maker = Twice::new;
        System.out.println(Count.class.getName() + " " + maker.get().getClass().getSimpleName());
        return maker.get();
    }

    public static void main(String[] args) throws Exception {
        Main main = new Main();
        System.out.println(main.new Inner(2).new Deeper().all());
        System.out.println(main.new Child().level + " " + new Outside(main).new Deeper().all());
        Constructor<Inner> constructor = Inner.class.getDeclaredConstructor(Main.class);
        System.out.println(constructor.newInstance(main).new Deeper().all());
        Supplier<String> first = main.counter("a"), second = main.counter("b");
        main.level = 7;
        System.out.println(first.get() + " " + second.get() + " " + first.get());

        String captured = new String("captured");
        Early early = new Early(new Object() { public String toString() { return captured + "!"; } }) {
            String field = "set";
            final int constant = 4;
            { System.out.println("initialiser " + field); }
            String describe() { return captured + " " + field + " " + constant; }
        };
        System.out.println(early.describe() + " " + early.getClass().getName());

        List<IntSupplier> later = new ArrayList<>();
        for (int i = 0; i < 3; i++) { int copy = i * i; later.add(() -> copy); }
        for (int n : new int[] {7, 8}) later.add(new IntSupplier() { public int getAsInt() { IntSupplier inner = () -> n + this.bonus; return inner.getAsInt(); } int bonus = n; });
        later.forEach(each -> System.out.print(each.getAsInt() + " "));
        var point = new Object() { int x = 1; int twice() { return x * 2; } };
        point.x += 4;
        System.out.println(point.twice() + " " + Greeter.plain().greet() + " " + new Both().greet());

        record Pair<A, B>(A left, B right) { static int made; Pair { made++; } <C> Pair<A, C> with(C other) { return new Pair<>(left, other); } }
        enum Side { LEFT, RIGHT }
        System.out.println(new Pair<>(1, "x").with(Side.RIGHT).right().ordinal() + " " + Pair.made + " " + new Pair<>(1.5f, 'c'));
        Function<Integer, Function<Integer, UnaryOperator<Integer>>> curried = x -> y -> z -> x * 100 + y * 10 + z;
        System.out.println(curried.apply(1).apply(2).apply(3) + " " + curried.getClass().getName().startsWith("Main$$Lambda$") + " " + curried.getClass().getGenericInterfaces()[0]);
        Map<String, Supplier<String>> table = Map.of("k", () -> captured);
        List<Function<String, Integer>> parsers = Arrays.asList(Integer::parseInt, String::length, args.length > 0 ? null : text -> -1);
        parsers.forEach(parser -> System.out.println(table.get("k").get() + parser.andThen(n -> n + 1).apply("42")));
    }
}
