// Streams: laziness, shortcuts, single use, closing, and the operations of all four kinds.
import java.util.*;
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

    static void note(Object value) { System.out.println("  saw " + value); }

    public static void main(String[] args) {
        show("interleaved", () -> Stream.of("a", "bb", "cc", "ddd").peek(Main::note).filter(s -> s.length() == 2).map(String::toUpperCase).peek(Main::note).findFirst());
        show("barrier", () -> Stream.of(3, 1, 2).peek(Main::note).sorted().peek(Main::note).limit(2).toList());
        show("sorted already", () -> IntStream.range(0, 3).peek(Main::note).sorted().peek(Main::note).sum());
        show("sized count", () -> List.of(1, 2, 3).stream().peek(Main::note).map(n -> n + 1).skip(1).count());
        show("unsized count", () -> Stream.of(1, 2).peek(Main::note).filter(n -> true).count());
        show("flatMap", () -> Stream.of(1, 2).flatMap(n -> Stream.of(n, n * 10).peek(Main::note).onClose(() -> note("closed"))).anyMatch(n -> n == 2));
        show("endless", () -> Stream.iterate(1, n -> { note(n); return n * 2; }).limit(3).toList());
        show("bounded", () -> Stream.iterate(1, n -> n < 40, n -> n * 3).dropWhile(n -> n < 3).takeWhile(n -> n < 20).toList());
        show("iterator", () -> { Iterator<Integer> it = Stream.of(1, 2).peek(Main::note).iterator(); note("made"); return it.next(); });
        show("late binding", () -> { List<Integer> list = new ArrayList<>(); Stream<Integer> stream = list.stream(); list.add(1); return stream.toList(); });
        show("used twice", () -> { Stream<Integer> stream = Stream.of(1); stream.count(); return stream.count(); });
        show("closed", () -> { try (Stream<Integer> stream = Stream.of(1).onClose(() -> note("first")).map(n -> n).onClose(() -> note("second"))) { return stream.count(); } });
        show("negative", () -> Stream.of(1).limit(-1));
        show("null first", () -> Stream.of((String) null).findFirst());
        show("toList", () -> { List<String> list = Stream.of("a", null).toList(); return list + " " + list.contains(null) + " " + list.getClass(); });
        show("reduce", () -> Stream.of(1, 2, 3).reduce(Integer::sum) + " " + Stream.of("a", "bb").reduce(0, (n, s) -> n + s.length(), Integer::sum) + Stream.<Integer>empty().reduce(Integer::max));
        show("extremes", () -> Stream.of("b", "a", "cc", "dd").max(Comparator.comparing(String::length)) + " " + Stream.of("b", "a").min(Comparator.comparing(String::length)));
        show("distinct", () -> Stream.concat(Stream.of(2, 1, 2), Stream.of(1, 3)).distinct().sorted(Comparator.reverseOrder()).toList());
        show("arrays", () -> Arrays.toString(Stream.of("a", "b").toArray(String[]::new)) + Arrays.toString(Arrays.stream(new int[] {4, 5, 6}, 1, 3).map(n -> -n).toArray()));
        show("matches", () -> Stream.empty().allMatch(x -> false) + " " + Stream.of(1).noneMatch(n -> n > 0));
        show("builder", () -> Stream.<String>builder().add("x").add("y").build().collect(StringBuilder::new, StringBuilder::append, StringBuilder::append));
        show("mapMulti", () -> Stream.of(1, 2).<String>mapMulti((n, out) -> { out.accept("a" + n); out.accept("b" + n); }).toList());
        show("ints", () -> IntStream.rangeClosed(1, 5).summaryStatistics() + " " + IntStream.of(Integer.MAX_VALUE, 1).sum() + " " + IntStream.empty().average() + IntStream.of(3, 9).max());
        show("longs", () -> LongStream.rangeClosed(1, 20).reduce(1, (a, b) -> a * b) + " " + IntStream.range(0, 3).asLongStream().boxed().toList() + LongStream.of(4, 2).min());
        show("doubles", () -> DoubleStream.generate(() -> 0.1).limit(10).sum() + " " + DoubleStream.of(1.5, 2.25).summaryStatistics() + " " + DoubleStream.of(1, Double.NaN).min());
        show("conversions", () -> Stream.of("a", "bcd").mapToInt(String::length).mapToDouble(n -> n / 2.0).mapToLong(Math::round).mapToObj(n -> "#" + n).toList());
        show("flat ints", () -> Stream.of(2, 3).flatMapToInt(n -> IntStream.range(0, n)).asDoubleStream().average().getAsDouble());
        show("parallel", () -> List.of(1, 2, 3).parallelStream().isParallel() + " " + List.of(1, 2, 3).parallelStream().map(n -> n * n).toList());
        show("support", () -> StreamSupport.stream(Spliterators.spliteratorUnknownSize(List.of(1, 2).iterator(), Spliterator.ORDERED), false).toList());
        show("optional", () -> Stream.of(Optional.of(1), Optional.<Integer>empty()).flatMap(Optional::stream).toList());
    }
}
