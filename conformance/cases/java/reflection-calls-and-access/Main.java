// Reflective calls: argument checks, widening, access rules, fields and arrays.
import java.lang.reflect.*;
import java.util.*;

public class Main {
    public static void main(String[] args) throws Exception {
        Vault vault = new Vault();
        Method add = Vault.class.getDeclaredMethod("add", long.class, double.class);
        Method secret = Vault.class.getDeclaredMethod("secret");
        show(() -> add.invoke(vault, 1, 'a'), () -> add.invoke(vault), () -> add.invoke(vault, 1.5, 1), () -> add.invoke(vault, null, 1),
                () -> add.invoke("text", 1, 1), () -> secret.invoke(vault), () -> secret.canAccess(vault), secret::trySetAccessible,
                () -> secret.invoke(vault), () -> Vault.class.getDeclaredConstructor(int.class).newInstance(1),
                () -> Main.class.getDeclaredMethod("own").invoke(null), () -> Number.class.getConstructor().newInstance(),
                () -> Runnable.class.newInstance(), () -> String.class.getMethod("substring", int.class).invoke("beans", 2),
                () -> StringBuilder.class.getConstructor(String.class).newInstance("made"));
        try {
            Vault.class.getDeclaredMethod("fail").invoke(null);
        } catch (InvocationTargetException e) {
            System.out.println(e + " " + e.getMessage() + " " + e.getCause() + " " + e.getTargetException());
        }
        for (String name : List.of("LIMIT", "id", "count", "label", "pin")) {
            Field field = Vault.class.getDeclaredField(name);
            show(() -> field.get(vault), () -> field.getLong(vault), () -> field.getShort(vault),
                    () -> { field.set(vault, (short) 2); return field.get(vault); }, () -> { field.set(vault, null); return field.get(vault); },
                    () -> { field.setDouble(vault, 2); return field.get(vault); },
                    () -> { field.setAccessible(true); field.set(vault, 9); return field.get(vault); });
        }
        Object grid = Array.newInstance(long.class, 2, 3);
        Array.set(Array.get(grid, 1), 2, 5);
        show(() -> grid, grid::getClass, () -> Array.getLength(grid), () -> Array.getDouble(new int[] {4}, 0), () -> Array.get(grid, 2),
                () -> Array.getLength("text"), () -> Array.getInt(new String[1], 0), () -> { Array.set(new String[1], 0, 1); return null; },
                () -> Array.newInstance(String.class, -1));
    }

    private static String own() { return "a nest mate"; }

    interface Probe { Object get() throws Throwable; }

    static void show(Probe... probes) {
        for (Probe probe : probes) {
            try {
                Object value = probe.get();
                System.out.println(value instanceof Object[] items ? Arrays.deepToString(items) : String.valueOf(value));
            } catch (Throwable e) {
                System.out.println(e);
            }
        }
    }
}

class Vault {
    static final int LIMIT = 3;
    final int id = "four".length();
    int count;
    String label = "safe";
    private int pin = 1234;

    Vault() {}
    private Vault(int size) {}

    double add(long a, double b) { return a + b; }
    private String secret() { return "opened"; }
    static void fail() { throw new IllegalStateException("locked"); }
}
