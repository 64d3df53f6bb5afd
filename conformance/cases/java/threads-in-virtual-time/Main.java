// Threads that sleep: order of output, timeouts, interrupts, locks, queues and timers.
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

public class Main {
    static void nap(long millis) {
        try { Thread.sleep(millis); } catch (InterruptedException e) { say("interrupted: " + e.getMessage()); }
    }

    static void say(String text) { System.out.println(Thread.currentThread().getName() + " " + text); }

    public static void main(String[] args) throws Exception {
        long start = System.currentTimeMillis();
        Thread a = new Thread(() -> { nap(200); say("a1"); nap(400); say("a2"); });
        Thread b = new Thread("named") {
            @Override public void run() { nap(400); say("b1"); nap(400); say("b2"); }
        };
        System.out.println(a + " " + a.getState() + " " + a.isDaemon());
        a.start();
        b.start();
        b.join(300);
        say("alive " + a.isAlive() + " " + b.getState());
        b.join();
        say(a.getState() + " after " + (System.currentTimeMillis() - start) / 400);
        show(() -> { a.start(); return null; });

        Thread sleeper = new Thread(() -> nap(60_000));
        sleeper.start();
        sleeper.interrupt();
        sleeper.join();
        Thread failing = new Thread(() -> { throw new IllegalStateException("broken"); });
        failing.setUncaughtExceptionHandler((thread, e) -> say("handled " + e));
        failing.start();
        failing.join();

        ReentrantLock lock = new ReentrantLock();
        Thread holder = new Thread(() -> { lock.lock(); nap(400); say("releases"); lock.unlock(); });
        holder.start();
        nap(100);
        show(lock::isLocked, lock::tryLock, () -> lock.tryLock(50, TimeUnit.MILLISECONDS), () -> { lock.lock(); return lock.getHoldCount(); },
                () -> { lock.unlock(); lock.unlock(); return null; });

        BlockingQueue<String> queue = new ArrayBlockingQueue<>(2);
        new Thread(() -> { for (String item : List.of("x", "y")) { nap(200); queue.add(item); } }).start();
        show(queue::poll, queue::take, () -> queue.poll(50, TimeUnit.MILLISECONDS), queue::take, () -> queue.offer("1") && queue.offer("2"),
                () -> queue.offer("3"), () -> queue.add("3"), () -> queue, queue::remainingCapacity);

        BlockingQueue<Integer> jobs = new LinkedBlockingQueue<>();
        Thread consumer = new Thread(() -> {
            try { for (int job; (job = jobs.take()) > 0; ) say("took " + job); } catch (InterruptedException e) { say("" + e); }
        }, "consumer");
        consumer.start();
        new Thread(() -> { for (int job = 3; job >= 0; job--) { say("gives " + job); jobs.add(job); nap(150); } }, "producer").start();
        consumer.join();

        CyclicBarrier barrier = new CyclicBarrier(3, () -> System.out.println("all arrived"));
        Semaphore done = new Semaphore(0);
        for (int i = 0; i < 3; i++) new Thread(() -> { try { barrier.await(); } catch (Exception e) { say("" + e); } done.release(); }).start();
        done.acquire(3);

        Object monitor = new Object();
        AtomicBoolean ready = new AtomicBoolean();
        new Thread(() -> { synchronized (monitor) { ready.set(true); monitor.notifyAll(); } }).start();
        synchronized (monitor) { while (!ready.get()) monitor.wait(); }

        Timer timer = new Timer();
        CountDownLatch ticks = new CountDownLatch(3);
        timer.scheduleAtFixedRate(new TimerTask() {
            @Override public void run() { say("tick " + ticks.getCount()); ticks.countDown(); }
        }, 0, 200);
        ticks.await();
        timer.cancel();
        show(() -> new CountDownLatch(1).await(10, TimeUnit.MILLISECONDS), () -> TimeUnit.MINUTES.toMillis(2),
                () -> TimeUnit.HOURS.convert(150, TimeUnit.MINUTES), () -> TimeUnit.DAYS.toNanos(Long.MAX_VALUE), TimeUnit.SECONDS::toChronoUnit);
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
