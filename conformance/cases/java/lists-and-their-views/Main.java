// Lists: overloads, iterators, sublists, the fixed and immutable kinds, and each one's errors.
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

    static List<String> abc() { return new ArrayList<>(Arrays.asList("a", "b", "c")); }

    public static void main(String[] args) {
        List<Integer> numbers = new ArrayList<>(List.of(5, 1, 4, 1, 3));
        show("remove index", () -> numbers.remove(1) + " " + numbers);
        show("remove object", () -> numbers.remove(Integer.valueOf(4)) + " " + numbers);
        show("insert", () -> { numbers.add(1, 9); numbers.addAll(0, List.of(7, 8)); return numbers; });
        show("search", () -> numbers.indexOf(9) + " " + numbers.lastIndexOf(2) + " " + numbers.containsAll(List.of(7, 3)));
        show("bulk", () -> { numbers.replaceAll(n -> n * 2); numbers.removeIf(n -> n > 16); numbers.sort(null); return numbers; });
        show("retain", () -> numbers.retainAll(Set.of(2, 6, 10)) + " " + numbers + " " + numbers.hashCode());
        show("equal", () -> numbers.equals(new LinkedList<>(numbers)) + " " + numbers.equals(new HashSet<>(numbers)));
        show("arrays", () -> Arrays.toString(abc().toArray(new String[5])) + abc().toArray(String[]::new).getClass() + abc().toArray().length);
        show("itself", () -> { List<Object> list = new ArrayList<>(); list.add(list); list.add(1.0); list.add('c'); return list; });

        List<List<String>> kinds = List.of(abc(), new LinkedList<>(abc()), new Vector<>(abc()), new CopyOnWriteArrayList<>(abc()),
            Arrays.asList("a", "b", "c"), List.of("a", "b", "c"), List.of("a"), Collections.singletonList("a"), Collections.emptyList(),
            Collections.nCopies(2, "a"), Collections.unmodifiableList(abc()), Collections.synchronizedList(abc()), abc().subList(0, 2));
        for (List<String> list : kinds) {
            System.out.println(list.getClass().getName() + " " + list + " " + list.hashCode() + " " + (list instanceof RandomAccess));
            show("  get", () -> list.get(7));
            show("  set", () -> list.set(0, "z"));
            show("  has null", () -> list.contains(null));
            show("  add", () -> list.add("d"));
            show("  remove absent", () -> list.remove("q"));
            show("  add while iterating", () -> { for (String s : list) list.add(s); return list; });
            show("  iterator remove", () -> { Iterator<String> it = list.iterator(); it.next(); it.remove(); return list; });
            show("  clear", () -> { list.clear(); return list; });
        }

        show("insert outside", () -> { abc().add(5, "x"); return null; });
        show("remove last but one", () -> { List<String> list = abc(); for (String s : list) if (s.equals("b")) list.remove(s); return list; });
        show("remove twice", () -> { Iterator<String> it = abc().iterator(); it.next(); it.remove(); it.remove(); return null; });
        show("forEach changes", () -> { List<String> list = abc(); list.forEach(s -> list.remove(s)); return list; });
        show("list iterator", () -> {
            List<String> list = abc();
            ListIterator<String> it = list.listIterator();
            while (it.hasNext()) { String s = it.next(); it.set(s.toUpperCase()); it.add("" + it.nextIndex()); }
            while (it.hasPrevious()) if (it.previous().equals("B")) it.remove();
            return list;
        });
        show("sublist", () -> { List<String> list = abc(); List<String> part = list.subList(1, 3); part.add("d"); part.remove(0); part.sort(Comparator.reverseOrder()); return list + " " + part; });
        show("sublist clear", () -> { List<String> list = abc(); list.subList(0, 2).clear(); return list; });
        show("sublist stale", () -> { List<String> list = abc(); List<String> part = list.subList(0, 1); list.add("x"); return part.size(); });
        show("sublist range", () -> abc().subList(2, 1));
        show("sublist end", () -> abc().subList(0, 9));
        show("write through", () -> { String[] array = {"b", "a"}; List<String> list = Arrays.asList(array); Collections.sort(list); array[1] = "x"; return array[0] + list; });
        show("null element", () -> List.of("a", null));
        show("copy", () -> { List<String> list = List.copyOf(abc()); return list == List.copyOf(list); });
        show("live view", () -> { List<String> list = abc(); List<String> view = Collections.unmodifiableList(list); list.add("d"); return view + " " + view.equals(list); });
        show("capacity", () -> new ArrayList<String>(-1));
        show("clone", () -> { ArrayList<String> list = new ArrayList<>(abc()); Object copy = list.clone(); list.clear(); return copy; });
    }
}
