// Spring's managed collections and its multi-value and case-insensitive maps, used as Java collections.
import java.util.*;
import org.springframework.beans.factory.support.*;
import org.springframework.util.*;

public class Main {
    interface Check { Object run() throws Exception; }

    static void show(String label, Check check) {
        try {
            System.out.println(label + ": " + check.run());
        } catch (Exception e) {
            System.out.println(label + " threw " + e);
        }
    }

    public static void main(String[] args) {
        ManagedList<String> list = ManagedList.of("b", "a");
        show("list", () -> { list.add(0, "c"); list.addAll(List.of("d", "e")); list.remove(3); list.remove("e"); list.sort(null); return list + " " + list.equals(List.of("a", "b", "c")) + new TreeSet<>(list); });
        for (String item : list) System.out.println(item);
        ManagedSet<String> set = new ManagedSet<>();
        show("set", () -> set.add("x") + " " + set.add("x") + " " + set.addAll(list) + " " + set.removeIf("b"::equals) + set.stream().map(String::toUpperCase).toList());
        ManagedMap<String, Integer> map = new ManagedMap<>();
        show("map", () -> { map.put("z", 1); map.putAll(Map.of("a", 2)); map.merge("z", 5, Integer::sum); map.replaceAll((k, v) -> v * 2); map.remove("none"); return map + " " + new TreeMap<>(map); });
        show("merge with parent", () -> { ManagedMap<String, Integer> child = new ManagedMap<>(); child.setMergeEnabled(true); child.put("a", 0); return child.merge(map); });
        show("properties", () -> { ManagedProperties properties = new ManagedProperties(); properties.setProperty("k", "v"); return properties.getProperty("k") + properties.size(); });

        MultiValueMap<String, Integer> multi = new LinkedMultiValueMap<>();
        show("multi", () -> { multi.add("b", 1); multi.add("b", 2); multi.addAll("a", List.of(3)); multi.addIfAbsent("a", 4); multi.set("c", 5); return multi + " " + multi.getFirst("b") + multi.toSingleValueMap(); });
        show("keeps its list", () -> { List<Integer> own = new ArrayList<>(); multi.put("d", own); multi.add("d", 6); multi.remove("b"); return own + " " + multi.keySet() + multi.size(); });
        multi.forEach((key, values) -> System.out.println(key + values));
        Map<String, Integer> headers = new LinkedCaseInsensitiveMap<>();
        show("case", () -> { headers.put("Accept", 1); headers.put("Host", 2); return headers.put("ACCEPT", 3) + " " + headers.get("host") + headers.putIfAbsent("HOST", 9) + headers.keySet().contains("accept") + headers; });
    }
}
