// Labels, switches of every form, finally that overrides, resources, and the scope of pattern variables.
import java.util.*;

public class Main {
    static String text = "field";
    record Resource(String name, boolean fails) implements AutoCloseable {
        public void close() { System.out.println("close " + name); if (fails) throw new IllegalStateException(name); }
    }
    @SuppressWarnings("finally") static int overridden() { try { throw new Error(); } finally { return 2; } }
    static int kept() { int x = 1; try { return x; } finally { x = switch (x) { case 1 -> 5; default -> 6; }; } }
    static String returning() { try (var a = new Resource("a", false); Resource none = null) { return "returned"; } finally { System.out.println("finally"); } }
    static String kind(Object o) {
        if (o instanceof String text && text.length() > 1) return "long " + text;
        if (!(o instanceof Number n)) return text;
        return n instanceof Integer i && i > 1 || n.doubleValue() < 0 ? "odd one" : "number " + n;
    }
    static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }
    int walk(int n) { if (n > 0) { int below = walk(n - 1); return below + 1; } return 0; }

    public static void main(String[] args) {
        outer:
        for (int i = 0, j = 9; i < 5; i++, j--) {
            int k = 0;
            do {
                try {
                    switch (i) { case 0: continue; case 1: continue outer; case 2: break; case 3: break outer; }
                    System.out.print("after ");
                } finally { System.out.print(i + ":" + j + ":" + k + " "); }
            } while (++k < 2);
        }
        block: { if (args.length == 0) break block; System.out.println("skipped"); }
        System.out.println(overridden() + " " + kept() + " " + returning());
        for (char c : "abz".toCharArray()) {
            switch (c) { case 'a': int shared = 1; System.out.print("a"); default: shared = 2; System.out.print("d" + shared); case 98: System.out.print("b"); }
        }
        final String two = "t" + "wo";
        for (String word : List.of("one", "two", "many")) {
            var value = switch (word) {
                case "one", "uno" -> 1;
                case two -> { for (;;) { try { yield 2.5; } finally { System.out.print(" leaving"); } } }
                default -> switch (word.length()) { case 4: yield 'A'; default: throw new AssertionError(); };
            };
            Object boxed = switch (word) { case "one" -> 1; default -> 2.0; };
            System.out.print(" " + value + "/" + boxed);
        }
        System.out.println();
        Resource existing = new Resource("existing", true);
        try (existing; var last = new Resource("last", true)) {
            throw new UnsupportedOperationException("body");
        } catch (IllegalStateException | UnsupportedOperationException e) {
            System.out.println(e.getMessage() + " " + Arrays.toString(e.getSuppressed()));
        }
        System.out.println(kind("xy") + ", " + kind("x") + ", " + kind(2) + ", " + kind(1L) + ", " + kind(null));
        Object current = 3;
        while (!(current instanceof String found)) current = "found " + current;
        System.out.println(found + " " + depth(1500) + " " + new Main().walk(1500));
        assert false : "assertions are off";
        Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("hook")));
        try { System.exit(0); } finally { System.out.println("never"); }
    }
}
