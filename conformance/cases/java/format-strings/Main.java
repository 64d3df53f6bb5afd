// String.format and printf: conversions, flags, rounding and errors.
import java.math.*;
import java.time.*;
import java.util.*;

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

    public static void main(String[] args) {
        System.out.printf("%s|%10s|%-10s|%.2s|%S|%b|%B|%c|%c|%h|%%|%s%n", "a", "b", "c", "def", "g", null, "x", 'c', 65, "hi", null);
        System.out.printf("%d|%5d|%-5d|%05d|%+d|% d|%,d|%(d|%,015d|%x|%X|%#x|%o|%08x%n", 1, 2, 3, -4, 5, 6, 1234567L, -8, 1234567, 255, -1, 255, 8, (byte) -1);
        System.out.printf("%f|%.2f|%.0f|%10.3f|%-10.1f|%010.2f|%,.2f|%+.1f|%(.1f|%.2f|%.1f|%.2f%n", 1.5, 1.005, 2.5, Math.PI, 0.25, -3.14159, 1234567.891, 2f, -2.0, 0.125, 0.1f, -0.001);
        System.out.printf("%e|%.2E|%g|%.3g|%g|%a|%f|%8.1f|%.20f|%.1f%n", 12345.678, 0.00012, 123.456, 1234567.0, 0.00001, 1.0, Double.NaN, 1 / 0.0, 0.1, 1e21);
        System.out.printf("%2$s %1$s %<s %s%n", "a", "b");
        System.out.printf("%.2f|%,d|%x|%10s|%e%n", new BigDecimal("2.345"), new BigInteger("12345678901234567890"), BigInteger.valueOf(-255), List.of(1), new BigDecimal("1500"));
        show(String.format(Locale.GERMANY, "%,.2f", 1234.5), String.format(Locale.FRANCE, "%,d", 1234567), String.format(Locale.US, "%,.0f", 999.5), "%s=%d".formatted("a", 1));
        System.out.printf("%1$tY-%1$tm-%1$td %1$tH:%1$tM:%1$tS %1$tB %1$ta %1$tF %1$tT %1$tD %1$tp %1$Tb%n", LocalDateTime.of(2024, 3, 5, 14, 7, 9));
        StringBuilder target = new StringBuilder();
        new Formatter(target).format("%3d", 1).format("%s", "!");
        show(target);
        attempt(() -> String.format("%d", "a"), () -> String.format("%f", 1), () -> String.format("%s %s", 1), () -> String.format("%q", 1), () -> String.format("100%"),
            () -> String.format("%.2d", 1), () -> String.format("%-d", 1), () -> String.format("%,s", 1), () -> String.format("%05s", 1), () -> String.format("%--5d", 1), () -> String.format("%c", "a"), () -> String.format("50% off", 1));
        System.out.print("no line break");
        System.out.print(1.0);
        System.out.print(new char[] {'!', '\n'});
        System.out.append("a").append('b').println();
        System.out.write('x');
        System.out.println('y');
    }
}
