// Classes that extend the abstract and the concrete collections, or implement the interfaces, and get the rest.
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

    static class Squares extends AbstractList<Integer> {
        public Integer get(int index) { return index * index; }
        public int size() { return 5; }
    }

    static class Logged<E> extends AbstractList<E> {
        private final List<E> items = new ArrayList<>();
        public E get(int index) { return items.get(index); }
        public int size() { return items.size(); }
        public E set(int index, E item) { return items.set(index, item); }
        public void add(int index, E item) { System.out.println("add at " + index); modCount++; items.add(index, item); }
        public E remove(int index) { System.out.println("remove at " + index); modCount++; return items.remove(index); }
    }

    static class CountingSet<E> extends HashSet<E> {
        int added;
        @Override public boolean add(E item) { added++; return super.add(item); }
        @Override public boolean addAll(Collection<? extends E> items) { added += items.size(); return super.addAll(items); }
    }

    static class CountingList<E> extends ArrayList<E> {
        int added;
        @Override public boolean add(E item) { added++; return super.add(item); }
        @Override public void sort(Comparator<? super E> order) { System.out.println("sorting"); super.sort(order); }
        @Override public String toString() { return added + super.toString(); }
    }

    static class Defaulting extends HashMap<String, String> {
        @Override public String get(Object key) { return containsKey(key) ? super.get(key) : "?"; }
        @Override public String put(String key, String value) { return super.put(key.toUpperCase(), value); }
    }

    static class Lengths extends AbstractMap<String, Integer> {
        public Set<Entry<String, Integer>> entrySet() {
            Set<Entry<String, Integer>> entries = new LinkedHashSet<>();
            for (String word : List.of("one", "three")) entries.add(new SimpleImmutableEntry<>(word, word.length()));
            return entries;
        }
    }

    static class Countdown implements Iterable<Integer> {
        public Iterator<Integer> iterator() {
            return new Iterator<>() {
                int left = 3;
                public boolean hasNext() { return left > 0; }
                public Integer next() { return left--; }
            };
        }
    }

    static class Bag extends AbstractSet<Integer> {
        public Iterator<Integer> iterator() { return new Countdown().iterator(); }
        public int size() { return 3; }
    }

    static class Single extends AbstractQueue<String> {
        String held;
        public boolean offer(String item) { if (held != null) return false; held = item; return true; }
        public String poll() { String item = held; held = null; return item; }
        public String peek() { return held; }
        public int size() { return held == null ? 0 : 1; }
        public Iterator<String> iterator() { return Stream.ofNullable(held).iterator(); }
    }

    public static void main(String[] args) {
        Squares squares = new Squares();
        show("squares", () -> squares + " " + squares.indexOf(9) + " " + squares.subList(1, 3) + " " + squares.equals(List.of(0, 1, 4, 9, 16)) + squares.stream().mapToInt(n -> n).sum());
        show("read only", () -> squares.add(1));
        List<Integer> logged = new Logged<>();
        show("logged", () -> { logged.add(7); logged.addAll(List.of(0, 5, 3)); logged.remove(Integer.valueOf(0)); logged.remove(0); logged.sort(null); logged.removeIf(n -> n == 5); return logged; });
        show("counting set", () -> { CountingSet<String> set = new CountingSet<>(); set.addAll(List.of("a", "b")); return set.added + " " + set; });
        show("counting list", () -> { List<String> list = new CountingList<>(); list.addAll(List.of("b", "a")); list.add("c"); list.add(0, "d"); Collections.sort(list); return list; });
        show("defaulting", () -> { Map<String, String> map = new Defaulting(); map.put("a", "1"); map.putAll(Map.of("b", "2")); map.putIfAbsent("c", "3"); return map + map.get("z") + map.getOrDefault("z", "!"); });
        Map<String, Integer> lengths = new Lengths();
        show("lengths", () -> lengths + " " + lengths.get("three") + lengths.keySet() + lengths.values() + lengths.getOrDefault("x", 0) + new HashMap<>(lengths).equals(lengths));
        show("lengths put", () -> lengths.computeIfAbsent("four", String::length));
        new Countdown().forEach(System.out::println);
        show("iterable", () -> StreamSupport.stream(new Countdown().spliterator(), false).map(n -> n * 2).toList());
        show("default remove", () -> { new Countdown().iterator().remove(); return null; });
        show("lambda iterable", () -> { Iterable<String> letters = () -> List.of("x", "y").iterator(); List<String> seen = new ArrayList<>(); letters.forEach(seen::add); return seen; });
        show("bag", () -> new Bag() + " " + new Bag().equals(Set.of(1, 2, 3)) + " " + new Bag().hashCode() + new TreeSet<>(new Bag()));
        show("bag remove", () -> new Bag().remove(2));
        Queue<String> single = new Single();
        show("queue", () -> single.add("a") + " " + single + single.element());
        show("queue full", () -> single.add("b"));
        show("double braces", () -> new ArrayList<String>() {{ add("a"); add("b"); }} + " " + new TreeMap<String, Integer>() {{ put("k", 1); }});
    }
}
