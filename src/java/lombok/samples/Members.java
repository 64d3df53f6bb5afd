// Accessors, constructors, toString, equals and hashCode.
import java.lang.reflect.*;
import java.util.*;
import lombok.*;
import lombok.experimental.*;

public class Members {
  @Data static class Base { private int level = 2; }

  @Data @ToString(callSuper = true) @EqualsAndHashCode(callSuper = true)
  static class Person extends Base {
    private final String name;
    @NonNull private Integer age;
    private boolean isOld, active;
    private Boolean isBoxed;
    private long big = 1L << 40;
    private double ratio = 1.5;
    private float part = 2f;
    private char letter = 'x';
    private int[] numbers = {1, 2};
    private String[][] words = {{"a"}};
    private transient String skipped = "t";
    private static String shared;
    @Getter(AccessLevel.NONE) @Setter(AccessLevel.PROTECTED) private String xRay;
    @ToString.Exclude @EqualsAndHashCode.Exclude private String secret = "s";
    public String getName() { return "<" + name + ">"; }
  }

  @Value(staticConstructor = "of") @With
  static class Pair<A> { A first; int second; @NonFinal String third; String fixed = "f"; }

  @Accessors(fluent = true) @Getter @Setter
  static class Fluent { int size; @Accessors(fluent = false, chain = true, prefix = "m") String mName; @Getter @Setter static int count; }

  @RequiredArgsConstructor(staticName = "make", access = AccessLevel.PACKAGE) @AllArgsConstructor(access = AccessLevel.PROTECTED) @NoArgsConstructor(force = true)
  @FieldDefaults(level = AccessLevel.PRIVATE, makeFinal = true) @ToString(includeFieldNames = false)
  static class Made { String a; int b; @NonFinal String c; @PackagePrivate String d = "d"; }

  @Getter @RequiredArgsConstructor @ToString
  enum Size { SMALL(1), LARGE(9); private final int weight; }

  @ToString(onlyExplicitlyIncluded = true) @EqualsAndHashCode(of = "id")
  static class Picked {
    @ToString.Include int id = 4;
    int other = 5;
    @ToString.Include(name = "twice", rank = 1) int doubled() { return id * 2; }
  }

  @ToString static class Slow {
    @Getter(lazy = true) private final int value = compute();
    int compute() { System.out.println("computed"); return 7; }
  }

  @UtilityClass class Tools { int seed = 3; int next() { return ++seed; } }

  @FieldNameConstants static class Named { String title; }

  @StandardException static class Trouble extends RuntimeException {}

  record Point(@NonNull String label, @With int x) {}

  static void shape(Class<?> type) {
    var lines = new TreeSet<String>();
    for (Constructor<?> each : type.getDeclaredConstructors()) if (!each.isSynthetic()) lines.add(each.toString());
    for (Method each : type.getDeclaredMethods()) if (!each.isSynthetic()) lines.add(each.toString());
    for (Field each : type.getDeclaredFields()) lines.add(each.toString());
    lines.forEach(System.out::println);
  }

  static void attempt(Runnable body) {
    try { body.run(); } catch (RuntimeException e) { System.out.println(e); }
  }

  public static void main(String[] args) {
    for (Class<?> type : List.of(Person.class, Pair.class, Fluent.class, Made.class, Tools.class, Trouble.class)) shape(type);
    Person one = new Person("Ann", 30), two = new Person("Ann", 30);
    System.out.println(one + " " + one.hashCode() + " " + one.equals(two) + " " + one.equals(new Base()) + " " + new Base().equals(one));
    two.setOld(true);
    System.out.println(one.equals(two) + " " + two.isOld() + " " + two.hashCode());
    attempt(() -> new Person("Bo", null));
    attempt(() -> one.setAge(null));
    Pair<String> pair = Pair.of("a", 1, "c");
    System.out.println(pair.withSecond(2) + " " + (pair.withSecond(1) == pair) + " " + pair.getFirst().length() + " " + pair.hashCode());
    Fluent.count(6);
    System.out.println(new Fluent().size(3).setName("n").size() + " " + Fluent.count());
    System.out.println(Made.make("a", 1) + " " + new Made() + " " + Size.LARGE + " " + Size.SMALL.getWeight());
    System.out.println(new Picked() + " " + new Picked().hashCode());
    Slow slow = new Slow();
    System.out.println("made");
    System.out.println(slow.getValue() + " " + slow);
    System.out.println(Tools.next() + " " + Named.Fields.title + " " + new Trouble(new Error("why")).getMessage());
    System.out.println(new Point("p", 1).withX(2));
    attempt(() -> new Point(null, 1));
  }
}
