// The order of each hash table through resizes, capacities, bulk copies and the compute methods.
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;
import java.io.*;

public class Main {
    interface Check { Object run() throws Exception; }

    static void show(String label, Check check) {
        try {
            System.out.println(label + ": " + check.run());
        } catch (Exception e) {
            System.out.println(label + " threw " + e);
        }
    }

    static final String[] WORDS = ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
        + "sigma tau upsilon phi chi psi omega Aa BB AaAa BBBB AaBB").split(" ");

    static Map<String, Integer> fill(Map<String, Integer> map, int count) {
        for (int i = 0; i < count; i++) map.put(WORDS[i], i);
        return map;
    }

    public static void main(String[] args) {
        List<Supplier<Map<String, Integer>>> kinds = List.of(HashMap::new, () -> new HashMap<>(2), () -> new HashMap<>(100),
            () -> new HashMap<>(4, 2f), ConcurrentHashMap::new, () -> new ConcurrentHashMap<>(3), Hashtable::new, WeakHashMap::new);
        for (Supplier<Map<String, Integer>> kind : kinds) {
            System.out.println(kind.get().getClass().getName() + " " + kind.get().keySet().getClass().getName());
            for (int count : new int[] {5, 12, 13, 29}) {
                show("  put " + count, () -> fill(kind.get(), count).keySet());
                show("  merge", () -> { var map = kind.get(); for (int i = 0; i < count; i++) map.merge(WORDS[i], 1, Integer::sum); return map.keySet(); });
                show("  putAll", () -> { var map = kind.get(); map.putAll(fill(new LinkedHashMap<>(), count)); return map.values(); });
            }
            show("  forEach", () -> { List<String> seen = new ArrayList<>(); fill(kind.get(), 6).forEach((k, v) -> seen.add(k)); return seen; });
        }
        for (int count : new int[] {3, 6, 12, 24}) {
            Map<String, Integer> source = fill(new TreeMap<>(), count);
            show("copies", () -> new HashMap<>(source).values() + " " + new ConcurrentHashMap<>(source).values() + " " + new Hashtable<>(source).values());
            show("set copy", () -> new HashSet<>(source.keySet()));
        }
        show("one long chain", () -> { Set<Integer> set = new HashSet<>(); for (int i = 9; i >= 0; i--) set.add(i * 16); return set; });
        show("mixed keys", () -> new HashSet<>(Arrays.asList(1.5, 'x', 7L, -3, true, null, "s", 2.5f, List.of(1, 2))));
        show("key set", () -> { Set<String> set = ConcurrentHashMap.newKeySet(); set.addAll(Arrays.asList(WORDS)); return set; });

        Properties defaults = new Properties();
        defaults.setProperty("colour", "red");
        Properties properties = new Properties(defaults);
        show("load", () -> { properties.load(new StringReader("# note\nurl=a:b\nuser name : x\\\n  y\nsize 3\nempty")); return properties; });
        show("lookup", () -> properties.getProperty("colour") + properties.get("colour") + properties.getProperty("none", "-"));
        show("names", () -> properties.stringPropertyNames() + " " + Collections.list(properties.propertyNames()));
        show("store", () -> { StringWriter out = new StringWriter(); properties.store(out, "top"); return out.toString().replaceAll("#\\w{3} \\w{3} .*\n", ""); });
        properties.list(System.out);
        show("many", () -> { Properties many = new Properties(); for (String word : WORDS) many.put(word, ""); return many.keySet(); });
    }
}
