// The program's subclasses of JDK classes, which the JDK's own code then calls.
import java.io.*;
import java.util.*;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.*;
import java.util.stream.*;

public class Main {
    static class Counting<E> extends HashSet<E> {
        int added;
        Counting(Collection<E> first) { super(first); }
        @Override public boolean add(E e) { added++; System.out.print("+" + e); return super.add(e); }
    }
    static class Logged extends ArrayList<String> {
        int size = -1;
        @Override public void add(int index, String item) { System.out.println("at " + index); super.add(index, item); }
        @Override public String toString() { return "logged" + super.toString() + size + size(); }
    }
    static class Squares extends AbstractList<Integer> {
        public Integer get(int i) { return i * i; }
        public int size() { return 4; }
    }
    static class Problem extends IOException {
        final String message;
        Problem(String message, Throwable cause) { super("super " + message, cause); this.message = message; }
        @Override public String getMessage() { return super.getMessage() + "/" + message; }
    }
    static class Quiet extends NoSuchElementException { Quiet() { super("quiet"); } }
    static class Half extends Number {
        public int intValue() { return 300; } public long longValue() { return 0; } public float floatValue() { return .5f; } public double doubleValue() { return .5; }
    }
    static class Sheep implements Cloneable, Comparable<Sheep>, Iterable<Character> {
        String name; int[] marks = {1};
        Sheep(String name) { this.name = name; }
        @Override public Sheep clone() { try { Sheep copy = (Sheep) super.clone(); copy.marks = marks.clone(); return copy; } catch (CloneNotSupportedException e) { throw new AssertionError(e); } }
        public int compareTo(Sheep other) { return name.compareTo(other.name); }
        @Override public int hashCode() { return 255; }
        public boolean equals(Sheep other) { return true; }
        public Iterator<Character> iterator() {
            return new Iterator<>() { int i; public boolean hasNext() { return i < name.length(); } public Character next() { return name.charAt(i++); } };
        }
    }
    static class Goat { Object copy() throws CloneNotSupportedException { return clone(); } }
    interface Named extends Supplier<String> { default String get() { return "name " + id(); } int id(); }
    interface Sized { int size(); }
    static class Bag extends ArrayList<String> implements Sized {}
    enum Op implements IntBinaryOperator { PLUS { public int applyAsInt(int a, int b) { return a + b; } }; @Override public String toString() { return name().toLowerCase(); } }

    public static void main(String[] args) throws Exception {
        Counting<String> set = new Counting<>(List.of("a"));
        set.addAll(List.of("b", "c"));
        System.out.println(" " + set.added + set);
        Logged logged = new Logged();
        logged.add("x"); logged.add(0, "y"); Collections.sort(logged);
        System.out.println(logged + " " + logged.equals(List.of("x", "y")) + " " + logged.clone());
        System.out.println(new Squares() + " " + new Squares().indexOf(4) + " " + new Squares().stream().mapToInt(Integer::intValue).sum());
        int limit = args.length + 2;
        Map<String, Integer> cache = new LinkedHashMap<>(4, .75f, true) {
            { put("a", 1); }
            @Override protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) { return size() > limit; }
        };
        cache.put("b", 2); cache.get("a"); cache.merge("c", 3, Integer::sum);
        System.out.println(cache);
        try { throw new Problem("p", new Quiet()); } catch (IOException e) { System.out.println(e + " | " + e.getLocalizedMessage() + " | " + e.getCause() + " | " + e.getStackTrace()[0].getMethodName()); }
        System.out.println(new Half().byteValue() + " " + Stream.of(new Half(), 1).mapToDouble(Number::doubleValue).sum());
        Sheep dolly = new Sheep("dolly"), copy = dolly.clone();
        copy.marks[0]++; copy.name = "copy";
        System.out.println(dolly + " " + dolly.marks[0] + copy.marks[0] + " " + new TreeSet<>(List.of(dolly, copy)).first().name + " " + dolly.equals(copy) + dolly.equals((Object) copy));
        copy.forEach(System.out::print);
        for (int code : copy) System.out.print(" " + code);
        try { copy.iterator().remove(); } catch (UnsupportedOperationException e) { System.out.println(" " + e); }
        try { new Goat().copy(); } catch (CloneNotSupportedException e) { System.out.println(e); }
        Named named = () -> 7;
        Sized sized = new Bag();
        System.out.println(Optional.<String>empty().orElseGet(named) + " " + sized.size() + " " + IntStream.of(1, 2).reduce(0, Op.PLUS) + " " + new EnumMap<>(Map.of(Op.PLUS, 1)));
        ThreadLocal<String> local = new ThreadLocal<>() { @Override protected String initialValue() { return "initial" + limit; } };
        Thread thread = new Thread("worker") { @Override public void run() { System.out.println(getName() + " " + local.get()); } };
        thread.start(); thread.join();
        AtomicInteger counter = new AtomicInteger(4) { @Override public String toString() { return "#" + get(); } };
        counter.incrementAndGet();
        StringBuilder bytes = new StringBuilder();
        new PrintStream(new OutputStream() { public void write(int b) { bytes.append((char) b); } }, true).print(counter);
        System.out.println(bytes);
    }
}
