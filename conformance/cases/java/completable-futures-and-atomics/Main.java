// CompletableFuture's stages and failures, and the atomic variables.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

public class Main {
    static <T> T after(long millis, T value) {
        try { Thread.sleep(millis); } catch (InterruptedException e) { throw new IllegalStateException(e); }
        return value;
    }

    public static void main(String[] args) throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(2);
        CompletableFuture<String> slow = CompletableFuture.supplyAsync(() -> after(500, "slow"), pool);
        CompletableFuture<String> fast = CompletableFuture.supplyAsync(() -> after(250, "fast"), pool);
        slow.thenAccept(text -> System.out.println(text + " on " + Thread.currentThread().getName()));
        show(() -> slow.getNow("not yet"), () -> slow.copy().completeOnTimeout("late", 20, TimeUnit.MILLISECONDS).join(),
                () -> slow.copy().orTimeout(20, TimeUnit.MILLISECONDS).join(), () -> CompletableFuture.anyOf(slow, fast).join(), slow::isDone,
                () -> slow.applyToEither(fast, String::toUpperCase).join());
        Thread.sleep(500);
        CompletableFuture<String> failed = CompletableFuture.failedFuture(new IllegalStateException("down"));
        CompletableFuture<String> cancelled = new CompletableFuture<>();
        show(() -> CompletableFuture.allOf(slow, fast).join(), () -> CompletableFuture.allOf(slow, failed).get(), failed::join, failed::get,
                () -> failed.handle((value, e) -> value + " " + e).join(), () -> failed.thenApply(String::trim).exceptionally(e -> "" + e).join(),
                () -> failed.whenComplete((value, e) -> System.out.println("saw " + e)).join(), () -> failed.exceptionallyCompose(e -> fast).join(),
                () -> slow.thenCombineAsync(fast, String::concat, pool).thenCompose(text -> CompletableFuture.completedFuture(text.length())).get(),
                () -> cancelled.cancel(true), cancelled::join, () -> cancelled.thenRun(() -> {}).join(), () -> cancelled.complete("x"), () -> failed, () -> slow);
        CompletableFuture<Integer> source = new CompletableFuture<>();
        for (String label : List.of("first", "second", "third")) source.thenRun(() -> System.out.println(label));
        show(source::getNumberOfDependents, () -> source.complete(1));
        pool.shutdown();

        AtomicInteger count = new AtomicInteger(Integer.MAX_VALUE);
        AtomicLong total = new AtomicLong(5);
        AtomicReference<String> text = new AtomicReference<>();
        AtomicIntegerArray slots = new AtomicIntegerArray(3);
        LongAdder adder = new LongAdder();
        LongAccumulator highest = new LongAccumulator(Math::max, 0);
        AtomicStampedReference<String> stamped = new AtomicStampedReference<>("a", 1);
        adder.increment();
        adder.add(4);
        highest.accumulate(9);
        show(count::incrementAndGet, () -> count.getAndSet(2), () -> count.accumulateAndGet(3, (x, y) -> x * y), () -> count.compareAndExchange(1, 0), count::doubleValue,
                total::getAndDecrement, () -> total.addAndGet(10), () -> total.getAndUpdate(n -> n * n), () -> total, () -> text,
                () -> text.compareAndSet(null, "set"), () -> text.accumulateAndGet("!", String::concat), () -> slots.addAndGet(1, 7), () -> slots, () -> slots.get(3),
                adder::sumThenReset, () -> adder, highest::get, () -> stamped.compareAndSet("a", "b", 1, 2), stamped::getStamp);
    }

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
