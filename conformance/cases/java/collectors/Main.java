// Every collector of Collectors, and a program's own.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class Main {
    interface Check { Object run() throws Exception; }

    static void show(String label, Check check) {
        try {
            System.out.println(label + ": " + check.run());
        } catch (Exception e) {
            System.out.println(label + " threw " + e);
        }
    }

    record Person(String name, String city, int age, double pay, List<String> tags) {}

    static Stream<Person> people() {
        return Stream.of(new Person("Ada", "London", 36, 10.1, List.of("x", "y")), new Person("Bo", "Oslo", 17, 0.2, List.of()),
            new Person("Cy", "London", 52, 30.3, List.of("y")), new Person("Di", "Paris", 17, 5.5, List.of("z")));
    }

    static class Initials implements Collector<Person, StringBuilder, String> {
        public Supplier<StringBuilder> supplier() { return StringBuilder::new; }
        public BiConsumer<StringBuilder, Person> accumulator() { return (all, p) -> all.append(p.name().charAt(0)); }
        public BinaryOperator<StringBuilder> combiner() { return StringBuilder::append; }
        public Function<StringBuilder, String> finisher() { return all -> "<" + all + ">"; }
        public Set<Characteristics> characteristics() { return Set.of(); }
    }

    static void collect(String label, Collector<? super Person, ?, ?> collector) {
        show(label, () -> people().collect(collector));
    }

    public static void main(String[] args) {
        Collector<Person, ?, List<String>> names = Collectors.mapping(Person::name, Collectors.toList());
        show("classes", () -> people().collect(Collectors.toList()).getClass() + " " + people().collect(Collectors.toSet()).getClass() + " " + people().collect(Collectors.toUnmodifiableList()).getClass());
        collect("set", Collectors.mapping(Person::city, Collectors.toSet()));
        collect("collection", Collectors.mapping(Person::age, Collectors.toCollection(TreeSet::new)));
        collect("joining", Collectors.mapping(Person::name, Collectors.joining(", ", "[", "]")));
        collect("map", Collectors.toMap(Person::name, Person::age));
        collect("duplicate", Collectors.toMap(Person::city, Person::name));
        collect("null value", Collectors.toMap(Person::name, p -> null));
        collect("merged", Collectors.toMap(Person::city, Person::age, Integer::sum, LinkedHashMap::new));
        collect("concurrent", Collectors.toConcurrentMap(Person::name, Person::pay));
        collect("groups", Collectors.groupingBy(Person::city, names));
        collect("null group", Collectors.groupingBy(p -> null));
        collect("nested", Collectors.groupingBy(Person::age, TreeMap::new, Collectors.groupingBy(Person::city, Collectors.counting())));
        collect("concurrent groups", Collectors.groupingByConcurrent(Person::city, Collectors.summingInt(Person::age)));
        collect("partition", Collectors.partitioningBy(p -> p.age() > 99, names));
        show("half", () -> people().collect(Collectors.partitioningBy(p -> p.age() < 18)).get(true).size());
        collect("filtering", Collectors.groupingBy(Person::city, Collectors.filtering(p -> p.age() > 20, names)));
        collect("flatMapping", Collectors.flatMapping(p -> p.tags().stream(), Collectors.toList()));
        collect("sums", Collectors.teeing(Collectors.summingDouble(Person::pay), Collectors.summingLong(Person::age), (a, b) -> a + " " + b));
        collect("averages", Collectors.teeing(Collectors.averagingDouble(Person::pay), Collectors.averagingInt(Person::age), List::of));
        collect("statistics", Collectors.summarizingLong(Person::age));
        collect("youngest", Collectors.collectingAndThen(Collectors.minBy(Comparator.comparingInt(Person::age)), p -> p.get().name()));
        collect("best paid", Collectors.mapping(Person::pay, Collectors.maxBy(Comparator.<Double>naturalOrder())));
        collect("reducing", Collectors.reducing("", Person::name, String::concat));
        collect("own class", Collectors.groupingBy(Person::city, new Initials()));
        collect("own steps", Collector.<Person, StringJoiner, String>of(() -> new StringJoiner("|"), (j, p) -> j.add(p.city()), StringJoiner::merge, StringJoiner::toString));
        show("traits", () -> Collectors.toList().characteristics() + " " + Collectors.joining().characteristics());
    }
}
