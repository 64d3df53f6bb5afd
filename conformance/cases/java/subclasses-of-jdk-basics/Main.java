// A program's own text, number, stream and exception classes, and nulls passed to the JDK.
import java.io.*;
import java.math.*;
import java.text.*;

public class Main {
    interface Step { Object run() throws Exception; }

    static void show(Object... values) {
        StringBuilder line = new StringBuilder();
        for (Object value : values) line.append(value instanceof Object[] array ? java.util.Arrays.toString(array) : value).append(" | ");
        System.out.println(line);
    }

    static void attempt(Step... steps) {
        for (Step step : steps) {
            try {
                show(step.run());
            } catch (Exception e) {
                System.out.println(e);
            }
        }
    }

    static class Letters implements CharSequence {
        public int length() { return 2; }
        public char charAt(int index) { return (char) ('a' + index); }
        public CharSequence subSequence(int start, int end) { return toString().substring(start, end); }
        public String toString() { return "ab"; }
    }

    static class Amount extends Number {
        public int intValue() { return 300; }
        public long longValue() { return 300; }
        public float floatValue() { return 300.5f; }
        public double doubleValue() { return 300.5; }
    }

    static class Quiet extends RuntimeException {
        Quiet(String message) { super(message, null, false, false); }
    }

    static class Cheap extends RuntimeException {
        @Override public Throwable fillInStackTrace() { return this; }
        @Override public String getMessage() { return "cheap"; }
    }

    public static void main(String[] args) throws Exception {
        show(new Letters().chars().sum(), "xab".contains(new Letters()), new Letters().isEmpty(), new Amount().byteValue(), new DecimalFormat("0.00").format(new Amount()));
        Quiet quiet = new Quiet("quiet");
        quiet.addSuppressed(new Error());
        show(quiet, quiet.getStackTrace().length, quiet.getSuppressed().length, new Cheap(), new Cheap().getStackTrace().length);

        PrintStream original = System.out;
        System.setOut(new PrintStream(original) {
            @Override public void println(String line) { super.println("[" + line + "]"); }
        });
        System.out.println("text");
        System.out.println(5);
        System.setOut(original);
        Writer writer = new Writer() {
            public void write(char[] chars, int offset, int count) { show(new String(chars, offset, count)); }
            public void flush() {}
            public void close() { show("closed"); }
        };
        try (PrintWriter printer = new PrintWriter(writer)) {
            printer.print("hi");
            writer.append('c');
        }
        InputStream input = new InputStream() {
            int count;
            public int read() { return count < 3 ? 'A' + count++ : -1; }
        };
        show(new String(input.readAllBytes()));

        String none = null;
        attempt(() -> "a".concat(none), () -> "a".contains(none), () -> "a".startsWith(none), () -> "a".compareTo(none), () -> "a".split(none),
            () -> new StringBuilder(none), () -> Double.parseDouble(none), () -> new BigDecimal(none), () -> BigDecimal.ONE.add(null), () -> Integer.valueOf(1).compareTo(null));
        for (double x = 0.3; x < 3; x += 0.7) show(Math.exp(x), Math.log(x), Math.log10(x), Math.sin(x), Math.cos(x), Math.tan(x), Math.pow(x, 1.0 / 3), Math.pow(x, -7));
        System.out.print("no line break");
    }
}
