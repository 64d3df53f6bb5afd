// The JVM's messages for null pointers, bad casts and array errors, and the casts that javac adds.
import java.util.*;
import java.util.function.*;

public class Main {
    enum Colour { RED }
    static class Node { Node next; int size; Integer count; int[] cells; Node next() { return next; } String join(String a, int[] b, List<String> c) { return a; } }
    static Node shared;
    Node own;
    class Inner { void touch() { own.next(); } }
    static Node find(Object key) { return null; }
    @SuppressWarnings("unchecked") static <T> T any(Object value) { return (T) value; }

    static void attempt(Runnable code) {
        try { code.run(); System.out.println("fine"); } catch (RuntimeException e) { System.out.println(e); }
    }
    static void overArray(long pad, int[] cells) { for (int cell : cells) System.out.println(cell); }
    static void onText(String text) { switch (text) { default: } }

    @SuppressWarnings({"unchecked", "rawtypes"})
    public static void main(String[] args) {
        Node none = null, node = new Node();
        Node[] nodes = new Node[2];
        int one = 1;
        attempt(() -> none.next());
        attempt(() -> none.join("a", null, null));
        attempt(() -> none.toString());
        attempt(() -> node.next.next.size++);
        attempt(() -> node.next.size = 1);
        attempt(() -> node.next().next());
        attempt(() -> find("k").size += 1);
        attempt(() -> shared.next());
        attempt(() -> new Main().own.next());
        attempt(() -> new Main().new Inner().touch());
        attempt(new Runnable() { public void run() { none.next(); } });
        attempt(() -> nodes[0].next());
        attempt(() -> nodes[one].next());
        attempt(() -> nodes[one - 1].next());
        attempt(() -> node.cells[0] = 1);
        attempt(() -> System.out.println(node.cells[0]));
        attempt(() -> System.out.println(node.cells.length));
        attempt(() -> node.count++);
        attempt(() -> { Map<String, Long> map = new HashMap<>(); long value = map.get("k"); });
        attempt(() -> { Map<String, String> map = new HashMap<>(); map.get("k").length(); });
        attempt(() -> { Boolean flag = null; if (flag) return; });
        attempt(() -> { Object value = null; ((String) value).trim(); });
        attempt(() -> { List<String> list = null; for (String each : list) return; });
        attempt(() -> { for (int each : Arrays.asList(1, null)) continue; });
        attempt(() -> { RuntimeException problem = null; throw problem; });
        attempt(() -> { synchronized (none) {} });
        attempt(() -> { Colour colour = null; switch (colour) { case RED: } });
        attempt(() -> { int value = one > 0 ? node.count : 0; });
        attempt(() -> overArray(0, null));
        attempt(() -> onText(null));
        attempt(() -> { Supplier<Node> later = none::next; });
        attempt(() -> { Function<Node, Node> next = Node::next; next.apply(null); });

        attempt(() -> nodes[2] = node);
        attempt(() -> { int[][] grid = new int[2][-one]; });
        attempt(() -> { Object[] objects = new String[1]; objects[0] = 1; });
        attempt(() -> { Object value = node; String text = (String) value; });
        attempt(() -> { Object value = 1; long number = (long) value; });
        attempt(() -> { Object value = new int[0]; Object[] all = (Object[]) value; });
        attempt(() -> { Object value = new Node[0]; String[] all = (String[]) value; });
        attempt(() -> System.out.println(one / (one - 1)));
        List<String> polluted = (List) new ArrayList<>(List.of(1));
        attempt(() -> { Object value = polluted.get(0); });
        attempt(() -> { String value = polluted.get(0); });
        attempt(() -> polluted.get(0).length());
        attempt(() -> { for (String each : polluted) return; });
        attempt(() -> polluted.forEach(each -> System.out.println("reached")));
        attempt(() -> { Node value = any("text"); });
        attempt(() -> { Comparable raw = new Comparable<Node>() { public int compareTo(Node other) { return 0; } }; raw.compareTo("x"); });
    }
}
