// Code whose meaning depends on inferred types: chains of generic calls, nested collectors, method references.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import static java.util.Comparator.*;
import static java.util.stream.Collectors.*;

public class Main {
    record Person(String name, int age, double pay, List<String> tags) { static Person of(String name) { return new Person(name, 1, 0, List.of()); } }
    static abstract class Builder<B extends Builder<B>> { String text = ""; @SuppressWarnings("unchecked") B add(String s) { text += s; return (B) this; } }
    static class Fancy extends Builder<Fancy> { Fancy star() { return add("*"); } }
    static class Tree<T extends Comparable<? super T>> {
        class Node { T value; Node left, right; Node(T value) { this.value = value; } }
        Node root;
        void add(T value) { root = add(root, value); }
        private Node add(Node at, T value) { if (at == null) return new Node(value); if (value.compareTo(at.value) < 0) at.left = add(at.left, value); else at.right = add(at.right, value); return at; }
    }
    interface Visitor<R> { R number(int n); R text(String s); }
    static <R> R visit(Object o, Visitor<R> v) { return o instanceof Integer n ? v.number(n) : v.text((String) o); }
    static <T, R> List<R> mapAll(Collection<? extends T> all, Function<? super T, ? extends R> f) { List<R> out = new ArrayList<>(); for (T each : all) out.add(f.apply(each)); return out; }
    static double sum(List<? extends Number> all) { double total = 0; for (var each : all) total += each.doubleValue(); return total; }
    static String which(Object o) { return "Object"; }
    static String which(CharSequence s) { return "CharSequence"; }
    static String which(long n) { return "long"; }

    public static void main(String[] args) {
        List<Person> people = Stream.of(new Person("Ann", 31, 2.5, List.of("a", "b")), new Person("Bob", 25, 4, List.of("b")), Person.of("Cy")).collect(toCollection(ArrayList::new));
        people.sort(comparing(Person::age, reverseOrder()).thenComparing(p -> p.name().length()).thenComparingDouble(Person::pay));
        System.out.println(mapAll(people, p -> p.name().charAt(0) + 1) + " " + mapAll(people, p -> (char) (p.name().charAt(0) + 1)) + " " + sum(mapAll(people, Person::age)));
        System.out.println("" + people.stream().flatMap(p -> p.tags().stream().map(t -> Map.entry(t, p))).collect(groupingBy(Map.Entry::getKey, TreeMap::new, mapping(e -> e.getValue().age() / 2, toList()))));
        System.out.println(people.stream().collect(collectingAndThen(partitioningBy(p -> p.age() > 30, summingDouble(p -> p.pay() * 2)), m -> m.get(true) + m.get(false))).intValue());
        people.stream().collect(toMap(Person::name, Function.identity(), (a, b) -> a, TreeMap::new)).entrySet().stream()
            .sorted(Map.Entry.<String, Person>comparingByKey().reversed()).limit(1).forEach(e -> System.out.println(e.getValue().tags.size() + which(e.getKey()) + which(e.getValue().age()) + which(e.getValue())));
        String[] names = people.stream().map(Person::name).map(String::toUpperCase).toArray(String[]::new);
        System.out.println(String.join("+", names) + names.clone().length + Stream.of(names).map(StringBuilder::new).map(StringBuilder::reverse).map(Object::toString).collect(joining()));
        System.out.println(Stream.of(1, 2, 3).map(String::valueOf).reduce("", String::concat) + Stream.of('a', 'b').map(String::valueOf).toList() + Stream.of(1.5, -2.0).map(Math::abs).reduce(0.0, Double::sum));
        System.out.println(Stream.iterate(new long[] {0, 1}, f -> new long[] {f[1], f[0] + f[1]}).skip(80).findFirst().get()[0]);
        System.out.println(new Fancy().add("a").star().add("b").star().text);
        Tree<String> tree = new Tree<>();
        Stream.of("m", "abc", "z").forEach(tree::add);
        System.out.println(tree.root.left.value.length() + which(tree.root.value));
        System.out.println(visit(3, new Visitor<Double>() { public Double number(int n) { return n / 2.0; } public Double text(String s) { return 0.0; } }) * 2);
        BiFunction<String, Integer, Character> at = String::charAt;
        ToLongFunction<String> length = String::length;
        IntFunction<int[][]> grid = int[][]::new;
        Supplier<Supplier<String>> nested = () -> "abc"::toUpperCase;
        Function<String, List<String>> wrap = Arrays::asList;
        BiFunction<String, Object, String> format = String::format;
        System.out.println(at.andThen(c -> c + 1).apply("abc", 1) + " " + (length.applyAsLong("ab") << 40) + " " + grid.apply(2)[1] + " " + nested.get().get() + wrap.apply("w") + format.apply("<%s>", 1));
        var mixed = new ArrayList<>(List.of(1, 2.5, "three"));
        for (var each : mixed) System.out.print(each.getClass().getSimpleName() + each.toString().length() + " ");
        System.out.println(Optional.of("k").map(k -> k.isEmpty() ? null : List.of(k)).flatMap(l -> l.stream().findAny()).filter(Predicate.not(String::isBlank)).map(k -> k + 1).orElseThrow(IllegalStateException::new));
    }
}
