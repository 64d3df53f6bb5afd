// Overload resolution by static types, boxing, numeric promotion and compound assignment.
import java.math.BigDecimal;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.function.*;
import java.util.stream.*;

public class Main {
    static String f(int x) { return "int"; }
    static String f(long x) { return "long"; }
    static String f(double x) { return "double"; }
    static String f(Integer x) { return "Integer"; }
    static String f(Object x) { return "Object"; }
    static String f(String x) { return "String"; }
    static String f(int... xs) { return "int..." + xs.length; }
    static String g(Object... xs) { return xs == null ? "null array" : xs.getClass().getSimpleName() + xs.length; }
    @SafeVarargs static <T> String h(T... xs) { return xs.getClass().getSimpleName(); }
    static String run(Runnable r) { return "Runnable"; }
    static String run(Callable<?> c) { return "Callable"; }
    static String map(ToIntFunction<String> f) { return "ToInt"; }
    static String map(ToDoubleFunction<String> f) { return "ToDouble"; }
    static String map(Function<String, String> f) { return "Function"; }
    static void nothing() {}
    static <T> String generic(T value) { return f(value); }
    static <T extends Number & Comparable<T>> T max(T a, T b) { return a.compareTo(b) > 0 && a.intValue() >= 0 ? a : b; }
    static long widen(int x) { return x; }
    static void show(Object... values) { System.out.println(Arrays.toString(values)); }

    static class Animal { String name = "animal"; static String kind() { return "A"; } String meet(Animal a) { return "A-A"; } }
    static class Dog extends Animal {
        String name = "dog";
        static String kind() { return "D"; }
        String meet(Animal a) { return "D-A" + super.name + ((Animal) this).name; }
        String meet(Dog d) { return "D-D"; }
    }

    public static void main(String[] args) {
        byte b = 1; short s = 2; char c = 'c'; Long big = 5L; Character boxed = 'x'; Object text = "t";
        show(f(b), f(s), f(c), f(1L), f(1f), f(big), f(boxed), f(text), f("s"), f(Integer.valueOf(1)), f(), f(1, 2), generic("s"), generic(1));
        show(g(), g((Object[]) null), g((Object) null), g(new int[2]), g((Object[]) new String[3]), h("a", "b"), h(1, 2));
        show(run(() -> {}), run(() -> 1), run(() -> nothing()), run(() -> widen(1)), run(Main::nothing), run(() -> { throw new Error(); }));
        show(map((String x) -> x.length()), map((String x) -> 1.5), map((String x) -> x), map(String::length), map(String::trim));
        Animal a = new Dog(); Dog d = new Dog();
        show(a.name, d.name, a.kind(), d.kind(), a.meet(d), d.meet(d), d.meet(a), max(3, 4), max(2.5, 1.5));

        List<Integer> list = new ArrayList<>(List.of(10, 20, 30, 1, 2));
        list.remove(1); list.remove(Integer.valueOf(1));
        Stream.of(2).forEach(x -> list.remove(x));
        IntStream.of(0).forEach(x -> list.remove(x));
        System.out.println(list);
        char[] chars = {'h', 'i'};
        System.out.println(chars);
        System.out.println(String.valueOf(chars) + new StringBuilder().append(chars).append(c).append(c + 1).append((char) (c + 1)).append(1f).append(b));

        int i = 98;
        show(true ? c : 0, true ? c : i, false ? 1.0 : 1, true ? 1 : 'a', true ? null : 0, true ? Integer.valueOf(1) : Double.valueOf(2), true ? b : s, true ? 1 : "x");
        Integer m = 127, n = 127, p = 128, q = 128;
        show(m == n, p == q, p == 128, p.equals(q), big.equals(5), big == 5, boxed == 'x', 0.0 == -0.0, Double.NaN != Double.NaN);
        b += 200; s *= 1.5; c += 1; i /= 2.5; i <<= 33L; boxed++; big *= 2; b >>>= 1;
        show(b, s, c, i, boxed, big, -c, +b, ~5L, 1 / 2 + 1 / 2.0, 'a' + 'b' + "c" + 'd' + 1 + 2, 1 << 35, 1L << 35, -7 >>> 28, -7L >>> 60, -7 % 3, 7.5 % -2);
        show(Integer.MIN_VALUE / -1, Long.MIN_VALUE / -1, -Integer.MIN_VALUE, (int) 1e20, (long) Double.NaN, (byte) 300.7, (char) -1 + 0, 0.1f + 0.2f, 0.1f + 0.2, 16777217 + 0f, widen(3) << 40);
        i = 1; i = i++ + ++i * i--;
        int[] cells = {0, 0, 0}; int k = 0;
        cells[k++] = k++; cells[--k] += k = 5;
        Object o = 1; o += "s";
        String none = null; none += null; none += 1.0f;
        boolean t = true; t &= false; t |= true; t ^= true;
        Byte small = 3; double fromChar = 'a'; float fromLong = (1L << 24) + 1; final int ten = 10; char fromConstant = ten + 55;
        show(i, Arrays.toString(cells), k, o, none, t, small.getClass(), fromChar, fromLong, fromConstant, (int) (Object) 4, (double) Integer.valueOf(2));

        Map<String, List<Long>> byKey = new TreeMap<>();
        byKey.computeIfAbsent("k", key -> new ArrayList<>()).add(7L);
        byKey.forEach((key, values) -> show(f(key), f(values.get(0)), f(values.get(0) + 1), f(values.size()), new BigDecimal(values.get(0))));
        Stream.of("a", "bb").collect(Collectors.groupingBy(x -> x.length(), Collectors.averagingInt(x -> x.length())))
            .forEach((length, mean) -> show(f(length), mean / 2, length / 2, Math.max(length, mean), f(length + 1)));
    }
}
