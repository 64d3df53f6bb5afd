// A lambda's type comes through a generic call that is the argument of an overloaded constructor.
import java.util.*;
import java.util.function.*;

public class Main {
  public static void main(String[] args) {
    var written = new ArrayList<IntSupplier>(List.of(() -> 2, () -> 1));
    List<IntSupplier> inferred = new ArrayList<>(List.of(() -> 4, () -> 3));
    Map<String, Runnable> named = new HashMap<>(Map.of("a", () -> System.out.println("ran")));
    Set<Supplier<String>> set = new LinkedHashSet<>(Arrays.asList(() -> "x"));
    for (Object each : List.of(written.get(0), inferred.get(0), named.get("a"), set.iterator().next()))
      System.out.println(Arrays.toString(each.getClass().getInterfaces()));
    named.get("a").run();
  }
}
