// What javac adds to classes, how it names local ones, and the values of annotations.
import java.lang.annotation.*;
import java.lang.reflect.*;
import java.util.*;
import java.util.function.Supplier;

public class Main {
  static final int BASE = 1 << 4;
  static final String PREFIX = "p" + BASE + 'c' + 1.5f + (char) ('a' + 1) + (BASE > 3 ? 'y' : 0) + 7 / 2 + -7 % 3L;

  @Retention(RetentionPolicy.RUNTIME) @Repeatable(Tags.class)
  @interface Tag {
    String value() default PREFIX + "!";
    long size() default Integer.MAX_VALUE + 1;
    Class<?>[] types() default String.class;
    ElementType kind() default ElementType.FIELD;
  }
  @Retention(RetentionPolicy.RUNTIME) @interface Tags { Tag[] value(); }
  @Retention(RetentionPolicy.RUNTIME) @Target(ElementType.FIELD) @interface OnField {}
  @Retention(RetentionPolicy.RUNTIME) @Target({ElementType.METHOD, ElementType.PARAMETER}) @interface OnCode {}
  @interface Dropped {}

  @Tag @Dropped @Tag(value = Shape.NAME, size = BASE * 2, types = {int[].class, Map.Entry.class})
  record Point(@OnField @OnCode int x, List<String> names) {}
  interface Shape { String NAME = "shape" + Long.MIN_VALUE; double area(); default void draw() {} class Part {} }
  static class Square implements Shape { Part part; public double area() { return 1; } }
  enum Plain { A }
  enum Sign { PLUS { int apply() { return 1; } }; abstract int apply(); }
  protected class Inner<T extends Comparable<T>> { T[] items; Map<? super T, ? extends Number> map; }

  static class Chain {
    Chain with(Object o) { System.out.println(o.getClass().getName()); return this; }
    Chain from(Supplier<Object> s) { return with(s.get()); }
  }

  public static void main(String[] args) throws Exception {
    for (Class<?> type : List.of(Point.class, Shape.class, Shape.Part.class, Plain.class, Tag.class, Inner.class)) {
      System.out.println(type.getName() + ": " + Modifier.toString(type.getModifiers()));
      for (Constructor<?> each : type.getDeclaredConstructors()) if (!type.isEnum()) System.out.println(each);
    }
    System.out.println(Shape.class.getMethod("area") + "; " + Shape.class.getMethod("draw") + "; " + Shape.class.getField("NAME"));
    System.out.println(Plain.class.getMethod("valueOf", String.class) + "; " + Point.class.getMethod("equals", Object.class));
    System.out.println(Square.class.getDeclaredField("part"));
    System.out.println(Inner.class.getDeclaredField("items").getType() + " " + Inner.class.getDeclaredField("map").getGenericType());
    System.out.println(Point.class.getAnnotations().length);
    for (Tag tag : Point.class.getAnnotation(Tags.class).value())
      System.out.println(tag.value() + " " + tag.size() + " " + Arrays.toString(tag.types()) + " " + tag.kind());
    System.out.println(Arrays.toString(Point.class.getDeclaredField("x").getAnnotations()));
    System.out.println(Arrays.toString(Point.class.getMethod("x").getAnnotations()));
    System.out.println(Arrays.toString(Point.class.getDeclaredConstructors()[0].getParameterAnnotations()[0]));

    System.out.println(Sign.PLUS.getClass().getName());
    later();
    new Chain().with(new Object() {}).from(() -> new Object() {}).with(new Object() {});
    class Local { Object made = new Object() {}; }
    new Chain().with(new Local()).with(new Local().made);
  }

  static void later() {
    class Local {}
    new Chain().with(new Local()).with(new Object() {});
  }
}
