// System, Throwable's own API, clone, property changes, and loggers that keep off standard output.
import java.beans.*;
import java.io.*;
import java.util.*;
import java.util.logging.*;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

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

    static class Sheep implements Cloneable {
        int age = 1;
        List<String> tags = new ArrayList<>();
        @Override public Sheep clone() throws CloneNotSupportedException { return (Sheep) super.clone(); }
    }

    static class Goat {
        Object copy() throws CloneNotSupportedException { return clone(); }
    }

    static Exception failure() {
        return new IllegalStateException("outer", new IOException("inner"));
    }

    public static void main(String[] args) throws Exception {
        show(System.getProperty("shop"), System.getProperty("shop", "none"), System.setProperty("shop", "a"), System.setProperty("shop", "b"), System.getenv("NO_SUCH_VARIABLE"));
        Properties properties = System.getProperties();
        properties.setProperty("till", "3");
        System.setProperty("door", "open");
        show(System.getProperty("till"), Integer.getInteger("till"), properties.get("door"), System.clearProperty("shop"), properties.containsKey("shop"), properties == System.getProperties());
        int[] numbers = {1, 2, 3, 4, 5};
        System.arraycopy(numbers, 0, numbers, 1, 3);
        show(Arrays.toString(numbers), System.identityHashCode(null), System.lineSeparator().length(), System.nanoTime() <= System.nanoTime(), Runtime.getRuntime().availableProcessors() > 0);
        attempt(() -> System.getProperty(""), () -> { System.arraycopy(numbers, 3, numbers, 0, 4); return 0; }, () -> { System.arraycopy(numbers, 0, new long[9], 0, 1); return 0; });

        Sheep sheep = new Sheep();
        Sheep twin = sheep.clone();
        twin.age++;
        show(sheep.age, twin.age, twin.tags == sheep.tags, twin.getClass().getName());
        attempt(new Goat()::copy);

        Exception failure = failure();
        failure.addSuppressed(new ArithmeticException());
        StackTraceElement top = failure.getStackTrace()[0];
        show(top.getClassName(), top.getMethodName(), top.getLineNumber(), top, failure.getSuppressed(), new RuntimeException(failure).getMessage());
        // Frames below main belong to whatever launched it.
        for (Throwable each : List.of(failure, failure.getCause(), failure.getSuppressed()[0])) {
            each.setStackTrace(Arrays.stream(each.getStackTrace()).filter(frame -> frame.getClassName().equals("Main")).toArray(StackTraceElement[]::new));
        }
        failure.printStackTrace(System.out);
        failure.printStackTrace();
        attempt(() -> failure.initCause(new Error()), () -> new Exception("a").initCause(new Error("b")).getCause(), () -> new ArrayIndexOutOfBoundsException(3), () -> new AssertionError(42),
            () -> new java.text.ParseException("bad", 4).getErrorOffset(), () -> new UncheckedIOException(new IOException("io")), () -> new java.sql.SQLException("no", "08001", 7).getSQLState());

        PropertyChangeSupport support = new PropertyChangeSupport("bean");
        support.addPropertyChangeListener("size", event -> show("size", event.getNewValue()));
        support.addPropertyChangeListener(event -> show(event));
        support.firePropertyChange("size", 1, 2);
        support.firePropertyChange("size", 2, 2);
        show(Introspector.decapitalize("URLMaker"), Introspector.decapitalize("OrderService"));

        Logger logger = Logger.getLogger("shop.till");
        logger.addHandler(new Handler() {
            @Override public void publish(LogRecord record) { show(record.getLevel(), record.getLoggerName(), new SimpleFormatter().formatMessage(record), record.getThrown()); }
            @Override public void flush() {}
            @Override public void close() {}
        });
        logger.info("opened");
        logger.fine("hidden");
        logger.setLevel(Level.FINE);
        logger.fine(() -> "shown");
        logger.log(Level.WARNING, "{0} of {1}", new Object[] {1, "two"});
        logger.log(Level.SEVERE, "broke", new Error("e"));
        Log log = LogFactory.getLog(Main.class);
        log.info("not on standard output");
        System.getLogger("shop").log(System.Logger.Level.INFO, "nor is {0}", "this");
        show(log.isInfoEnabled(), log.isDebugEnabled(), logger.isLoggable(Level.FINER), Level.parse("CONFIG").intValue());
    }
}
