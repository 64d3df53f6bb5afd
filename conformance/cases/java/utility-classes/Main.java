// Arrays, Collections, Objects, Optional, comparators, functions, Random, UUID and BitSet.
import java.util.*;
import java.util.function.*;

public class Main {
    interface Check { Object run() throws Exception; }

    static void show(String label, Check check) {
        try {
            System.out.println(label + ": " + check.run());
        } catch (Exception e) {
            System.out.println(label + " threw " + e);
        }
    }

    static List<Integer> digits() { return new ArrayList<>(List.of(3, 1, 4, 1, 5, 9, 2, 6)); }

    public static void main(String[] args) {
        show("sort", () -> { double[] a = {2.5, Double.NaN, -0.0, 0.0, -1}; Arrays.sort(a); char[] c = {'c', 'b', 'a', 'A'}; Arrays.sort(c, 0, 3); return Arrays.toString(a) + Arrays.toString(c); });
        show("fill", () -> { int[] a = new int[5]; Arrays.fill(a, 7); Arrays.fill(a, 1, 3, 2); long[] b = new long[3]; Arrays.setAll(b, i -> i * 10L); return Arrays.toString(a) + Arrays.toString(b); });
        show("search", () -> Arrays.binarySearch(new int[] {1, 3, 5}, 4) + " " + Arrays.binarySearch(new int[] {1, 3, 5}, 1, 3, 5) + " " + Arrays.binarySearch(new String[] {"b", "a"}, "a", Comparator.reverseOrder()));
        show("copy", () -> Arrays.toString(Arrays.copyOf(new boolean[] {true}, 2)) + Arrays.toString(Arrays.copyOfRange(new String[] {"a", "b"}, 1, 3)));
        show("bad range", () -> Arrays.copyOfRange(new int[2], 2, 1));
        show("bad fill", () -> { Arrays.fill(new int[2], 0, 3, 1); return null; });
        show("compare", () -> Arrays.equals(new int[] {1}, new int[] {1}) + " " + Arrays.compare(new int[] {1, 2}, new int[] {1, 3}) + " " + Arrays.mismatch(new int[] {1}, new int[] {1, 2}));
        show("deep", () -> { int[][] grid = {{1, 2}, {3}}; return Arrays.deepToString(grid) + Arrays.deepHashCode(grid) + Arrays.deepEquals(grid, new int[][] {{1, 2}, {3}}) + Arrays.hashCode(new double[] {1.5}); });
        show("algorithms", () -> { List<Integer> list = digits(); Collections.rotate(list, 3); Collections.swap(list, 0, 7); Collections.reverse(list); Collections.replaceAll(list, 1, 0); return list; });
        show("queries", () -> Collections.max(digits()) + " " + Collections.min(digits(), Collections.reverseOrder()) + " " + Collections.frequency(digits(), 1) + " " + Collections.indexOfSubList(digits(), List.of(1, 5)) + Collections.disjoint(digits(), Set.of(7)));
        show("shuffle", () -> { List<Integer> list = digits(); Collections.shuffle(list, new Random(7)); return list; });
        show("comparisons made", () -> { List<String> calls = new ArrayList<>(); digits().sort((a, b) -> { calls.add(a + "" + b); return a - b; }); return calls; });
        show("nulls", () -> { List<String> list = Arrays.asList("b", null, "a"); list.sort(Comparator.nullsLast(Comparator.<String>naturalOrder().reversed())); return list; });
        show("entries", () -> { var list = new ArrayList<>(Map.of("a", 2, "b", 1, "c", 2).entrySet()); list.sort(Map.Entry.<String, Integer>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey())); return list; });
        show("objects", () -> Objects.hash(1, "a", null) + " " + Objects.toString(null, "-") + Objects.toString(2.0) + Objects.equals(1, 1L) + Objects.requireNonNullElse(null, "x") + Objects.hashCode(null));
        show("required", () -> Objects.requireNonNull(null, () -> "needed"));
        show("index", () -> Objects.checkFromIndexSize(2, 3, 4));
        show("optional", () -> Optional.of("a").map(s -> null).or(() -> Optional.of(2.0)).filter(Objects::nonNull) + " " + Optional.empty().orElseGet(() -> 'c') + OptionalInt.of(3) + OptionalDouble.empty().orElse(1));
        show("absent", () -> Optional.empty().get());
        show("absent with own", () -> Optional.empty().orElseThrow(() -> new IllegalStateException("none")));
        Optional.empty().ifPresentOrElse(System.out::println, () -> System.out.println("otherwise"));
        Function<Integer, Integer> twice = n -> n * 2;
        Predicate<String> isEmpty = String::isEmpty;
        IntUnaryOperator next = n -> n + 1;
        BiFunction<Integer, Integer, Integer> add = Integer::sum;
        Consumer<String> print = System.out::println;
        show("functions", () -> twice.andThen(n -> n + 1).compose((String s) -> s.length()).apply("abc") + " " + next.andThen(next).applyAsInt(1) + add.andThen(twice).apply(1, 2) + UnaryOperator.identity().apply("i"));
        show("predicates", () -> isEmpty.negate().and(Predicate.isEqual("a")).or(Predicate.not(isEmpty)).test("b") + " " + BinaryOperator.<Integer>maxBy(Comparator.naturalOrder()).apply(1, 2));
        print.andThen(print).accept("twice");
        show("joiner", () -> new StringJoiner(",", "{", "}").setEmptyValue("none") + " " + new StringJoiner("-").add("a").add(null).length());
        Random random = new Random(42);
        show("random", () -> random.nextInt() + " " + random.nextInt(10) + " " + random.nextInt(64) + " " + random.nextInt(5, 50) + " " + random.nextLong() + " " + random.nextLong(1000));
        show("random reals", () -> random.nextDouble() + " " + random.nextFloat() + " " + random.nextBoolean() + " " + random.nextDouble(2, 3) + " " + (float) random.nextGaussian());
        show("random streams", () -> random.ints(4, 0, 100).boxed().toList() + " " + random.longs(2, 5, 9).sum() + " " + random.doubles().limit(2).sum());
        show("random bound", () -> random.nextInt(0));
        show("uuid", () -> { UUID id = UUID.fromString("f23e4567-e89b-12d3-a456-426614174000"); return id + " " + id.version() + id.variant() + " " + id.hashCode() + " " + id.getMostSignificantBits() + " " + UUID.randomUUID().version(); });
        show("bad uuid", () -> UUID.fromString("nope"));
        show("bits", () -> { BitSet bits = new BitSet(); bits.set(1, 5); bits.set(70); bits.flip(2); bits.clear(4); return bits + " " + bits.size() + " " + bits.length() + " " + bits.nextSetBit(4) + " " + bits.hashCode() + bits.get(1, 4) + bits.stream().sum(); });
    }
}
