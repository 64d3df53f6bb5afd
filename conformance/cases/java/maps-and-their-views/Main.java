// Map's methods and live views, access order, sorted navigation, and enum, identity and immutable maps.
import java.util.*;
import java.util.concurrent.*;

public class Main {
    interface Check { Object run() throws Exception; }

    static void show(String label, Check check) {
        try {
            System.out.println(label + ": " + check.run());
        } catch (Exception e) {
            System.out.println(label + " threw " + e);
        }
    }

    enum Day { MON, TUE, WED { }, THU, FRI }

    public static void main(String[] args) {
        List<Map<String, Integer>> maps = List.of(new HashMap<>(), new LinkedHashMap<>(), new TreeMap<>(), new Hashtable<>(),
            new ConcurrentHashMap<>(), new ConcurrentSkipListMap<>(), Collections.synchronizedMap(new HashMap<>()));
        for (Map<String, Integer> map : maps) {
            System.out.println(map.getClass().getName());
            show("  put", () -> map.put("c", 1) + " " + map.put("c", 2) + " " + map.putIfAbsent("c", 3) + " " + map.putIfAbsent("a", 4));
            show("  compute", () -> map.computeIfAbsent("b", String::length) + " " + map.computeIfPresent("c", (k, v) -> v * 5)
                + " " + map.compute("d", (k, v) -> v == null ? 0 : v) + " " + map.merge("a", 1, (x, y) -> null) + " " + map);
            show("  replace", () -> map.replace("z", 1) + " " + map.replace("b", 1, 7) + " " + map.remove("b", 1) + " " + map.getOrDefault("z", -1));
            show("  entries", () -> { map.replaceAll((k, v) -> v + 1); return map.entrySet() + " " + map.hashCode() + " " + map.equals(new TreeMap<>(map)); });
            show("  views", () -> map.values().remove(1) + " " + map.keySet().retainAll(Set.of("b", "c")) + " " + map.entrySet().contains(Map.entry("b", 8)) + " " + map);
            show("  add a key", () -> map.keySet().add("x"));
            show("  remove in a loop", () -> { for (String key : map.keySet()) map.remove(key); return map; });
            show("  null value", () -> map.put("n", null));
            show("  null key", () -> { try { return map.get(null); } catch (NullPointerException e) { return "refused"; } });
        }
        show("recursive compute", () -> { Map<Integer, Integer> memo = new HashMap<>(); return memo.computeIfAbsent(1, k -> memo.computeIfAbsent(2, j -> 3)); });
        show("least recently used", () -> {
            Map<String, Integer> cache = new LinkedHashMap<>(16, 0.75f, true) {
                @Override protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) { return size() > 3; }
            };
            for (String key : "a b c a d b e".split(" ")) cache.merge(key, 1, Integer::sum);
            cache.get("d");
            return cache;
        });

        TreeMap<Integer, String> tree = new TreeMap<>();
        for (int i = 1; i <= 7; i++) tree.put(i * 10, "v" + i);
        show("neighbours", () -> tree.floorKey(25) + " " + tree.ceilingEntry(30) + " " + tree.lowerKey(10) + " " + tree.higherKey(30) + " " + tree.lastEntry());
        show("ranges", () -> tree.headMap(30) + " " + tree.tailMap(50, false) + " " + tree.subMap(20, 50).keySet());
        show("descending", () -> tree.descendingMap().headMap(50, true) + " " + tree.descendingKeySet().higher(40) + " " + tree.descendingMap().firstKey());
        show("outside a view", () -> tree.headMap(30).put(30, "x"));
        show("wider view", () -> tree.headMap(30).tailMap(40));
        show("backwards range", () -> tree.subMap(5, 1));
        show("clear a view", () -> { tree.subMap(20, true, 40, true).clear(); return tree.pollFirstEntry() + " " + tree; });
        show("exported entry", () -> tree.firstEntry().setValue("x"));
        show("no first", () -> new TreeMap<String, String>().firstKey());
        TreeSet<String> names = new TreeSet<>(Comparator.comparing(String::length).thenComparing(Comparator.reverseOrder()));
        show("set", () -> { Collections.addAll(names, "bb", "a", "ccc", "aa", "b"); return names + " " + names.headSet("aa") + " " + names.descendingSet() + names.pollLast() + names.first(); });
        show("set view", () -> { names.tailSet("a").add("dd"); names.removeIf(s -> s.startsWith("b")); return names + " " + new TreeSet<>(names); });
        show("not comparable", () -> new TreeSet<Object>().add(new Main()));

        Map<Day, Integer> hours = new EnumMap<>(Day.class);
        show("enum map", () -> { hours.put(Day.FRI, 4); hours.merge(Day.WED, 8, Integer::sum); return hours + " " + hours.get("x") + " " + new EnumMap<>(hours).keySet(); });
        show("enum sets", () -> EnumSet.of(Day.WED, Day.MON) + " " + EnumSet.complementOf(EnumSet.range(Day.TUE, Day.THU)) + EnumSet.allOf(Day.class).size() + EnumSet.noneOf(Day.class).getClass());
        show("identity", () -> { Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>()); seen.add(new ArrayList<>()); seen.add(new ArrayList<>()); return seen.size(); });
        show("immutable", () -> Map.of("a", 1).getClass() + " " + Map.of().getClass() + " " + Set.of(1, 2, 3).getClass() + new TreeMap<>(Map.ofEntries(Map.entry(2, 1), Map.entry(1, 2))));
        show("duplicate key", () -> Map.of("a", 1, "a", 2));
        show("duplicate element", () -> Set.of(1, 2, 1));
        show("immutable put", () -> Map.of("a", 1).putIfAbsent("a", 2));
        show("holder", () -> Map.entry(1, 2).setValue(3));
        show("unmodifiable entry", () -> Collections.unmodifiableMap(hours).entrySet().iterator().next().setValue(1));
        show("unmodifiable keys", () -> Collections.unmodifiableMap(hours).keySet().remove(Day.FRI));
        show("small", () -> Collections.singletonMap(1, 2) + " " + Collections.emptyMap().get(1) + " " + Collections.singleton(1).equals(Set.of(1)) + new AbstractMap.SimpleEntry<>("k", 1.0));
    }
}
