// @Builder and @SuperBuilder, and what changes the code of methods.
import java.util.*;
import lombok.*;
import lombok.experimental.SuperBuilder;

public class Builders {
  @Builder(toBuilder = true) @Data @NoArgsConstructor @AllArgsConstructor
  static class Order {
    @NonNull private String id;
    @Builder.Default private int amount = 5;
    @Builder.Default private int[] sizes = {1};
    private String ignored = "lost";
    @Singular private List<String> entries;
    @Singular("kid") private SortedSet<Integer> children;
    @Singular private Map<String, Integer> prices;
  }

  @Builder(setterPrefix = "with", builderMethodName = "start", buildMethodName = "done") @Value
  static class Box<T> {
    T content;
    static class BoxBuilder<T> { BoxBuilder<T> empty() { this.content = null; return this; } }
  }

  @ToString static class Span {
    final int length;
    @Builder Span(int from, int to) { length = to - from; }
    @Builder(builderMethodName = "text") static String join(String left, String right) { return left + right; }
  }

  @Builder record Card(String suit, int rank) {}

  @SuperBuilder(toBuilder = true) @Getter @ToString
  abstract static class Animal { private final String name; @Builder.Default private int legs = 4; }

  @SuperBuilder(toBuilder = true) @ToString(callSuper = true)
  static class Dog extends Animal { @Singular private final Set<String> tricks; }

  @SuperBuilder(toBuilder = true) @ToString(callSuper = true)
  static class Puppy extends Dog { private final int weeks; }

  record Door(String name) {
    void close() { System.out.println("closed " + name); }
    void lock() { System.out.println("locked " + name); }
  }

  @SneakyThrows @Synchronized static void visit(@NonNull String who) {
    @Cleanup Door front = new Door("front");
    @Cleanup("lock") val back = new Door("back");
    for (val letter : List.of(who)) System.out.println(letter.toUpperCase());
    throw new java.io.IOException("unchecked");
  }

  public static void main(String[] args) {
    val order = Order.builder().id("a").entry("x").entries(List.of("y")).kid(3).kid(1).price("p", 2).build();
    System.out.println(order + " " + order.toBuilder().amount(6).clearEntries().build() + " " + new Order());
    try { order.getEntries().add("z"); } catch (UnsupportedOperationException e) { System.out.println("fixed"); }
    try { Order.builder().build(); } catch (NullPointerException e) { System.out.println(e.getMessage()); }
    System.out.println(Box.<String>start().withContent("abc").done().getContent().length() + " " + Box.start().withContent(1).empty());
    System.out.println(Span.builder().from(2).to(9).build() + " " + Span.text().left("l").right("r").build());
    System.out.println(Card.builder().suit("hearts").rank(7).build());
    Puppy puppy = Puppy.builder().name("Rex").trick("sit").weeks(9).build();
    System.out.println(puppy + " " + puppy.toBuilder().legs(3).weeks(10).build() + " " + Dog.builder().name("D").build().getLegs());
    Runnable later = new Runnable() { @SneakyThrows public void run() { visit("ann"); } };
    try { later.run(); } catch (Exception e) { System.out.println(e); }
    try { visit(null); } catch (Exception e) { System.out.println(e); }
  }
}
