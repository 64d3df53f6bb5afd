// Thread pools: names and reuse, rejection, timeouts, shutdown, schedules and fork-join.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

public class Main {
    static String name() { return Thread.currentThread().getName(); }

    static Callable<String> after(long millis) {
        return () -> { Thread.sleep(millis); return millis + " on " + name(); };
    }

    record Extra() implements Runnable {
        @Override public void run() {}
    }

    static class Sum extends RecursiveTask<Integer> {
        final int from, to;
        Sum(int from, int to) { this.from = from; this.to = to; }
        @Override protected Integer compute() {
            if (from == to) return from;
            Sum left = new Sum(from, (from + to) / 2);
            left.fork();
            return new Sum((from + to) / 2 + 1, to).compute() + left.join();
        }
    }

    public static void main(String[] args) throws Exception {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(1, 2, 1, TimeUnit.MINUTES, new ArrayBlockingQueue<>(1)) {
            @Override protected void terminated() { System.out.println("terminated"); }
        };
        List<Future<String>> futures = List.of(pool.submit(after(400)), pool.submit(after(300)), pool.submit(after(200)));
        Thread.sleep(50);
        show(() -> pool, () -> pool.submit(new Extra()));
        pool.setRejectedExecutionHandler(new ThreadPoolExecutor.CallerRunsPolicy());
        show(() -> pool.submit(after(1)).get(), () -> futures.get(0).get(10, TimeUnit.MILLISECONDS), futures.get(0)::isDone);
        for (Future<String> future : futures) System.out.println(future.get());
        pool.shutdown();
        show(() -> pool.awaitTermination(1, TimeUnit.SECONDS), () -> pool, pool::getLargestPoolSize);

        ExecutorService cached = Executors.newCachedThreadPool();
        CompletionService<String> completed = new ExecutorCompletionService<>(cached);
        for (long millis : new long[] {400, 100, 250}) completed.submit(after(millis));
        for (int i = 0; i < 3; i++) System.out.println(completed.take().get());
        Thread.sleep(100);
        show(() -> cached.submit(Main::name).get(), () -> cached.submit(() -> {}, "given").get());
        cached.shutdown();

        ExecutorService single = Executors.newSingleThreadExecutor();
        single.submit(after(200));
        Future<String> dropped = single.submit(after(200));
        show(() -> dropped.cancel(false), dropped::isCancelled, dropped::get, () -> single.invokeAny(List.of(after(10))),
                () -> single.shutdownNow().size());

        ScheduledExecutorService scheduler = Executors.newScheduledThreadPool(1);
        AtomicInteger beats = new AtomicInteger();
        ScheduledFuture<?> beat = scheduler.scheduleAtFixedRate(() -> System.out.println("beat " + beats.incrementAndGet()), 0, 300, TimeUnit.MILLISECONDS);
        ScheduledFuture<String> later = scheduler.schedule(Main::name, 450, TimeUnit.MILLISECONDS);
        System.out.println(later.get());
        Thread.sleep(300);
        show(() -> beat.cancel(false), beats::get);
        scheduler.schedule(() -> System.out.println("still runs"), 200, TimeUnit.MILLISECONDS);
        scheduler.shutdown();
        while (!scheduler.isTerminated()) Thread.onSpinWait();
        show(() -> new ForkJoinPool(2).invoke(new Sum(1, 20)));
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
