// pause() and restart() against stop() and start(); a bean that stops in another thread holds up the next phase.
import org.springframework.context.Lifecycle;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.ApplicationContextEvent;
import org.springframework.context.event.EventListener;
import org.springframework.context.support.DefaultLifecycleProcessor;

public class Main {
    static class Part implements SmartLifecycle {
        final String name;
        final int phase;
        volatile boolean running;
        Part(String name, int phase) { this.name = name; this.phase = phase; }
        @Override public void start() { running = true; System.out.println("start " + name); }
        @Override public void stop() { running = false; System.out.println("stop " + name); }
        @Override public boolean isRunning() { return running; }
        @Override public int getPhase() { return phase; }
    }

    static class Manual implements Lifecycle {
        boolean running;
        @Override public void start() { running = true; System.out.println("start manual"); }
        @Override public void stop() { running = false; System.out.println("stop manual"); }
        @Override public boolean isRunning() { return running; }
    }

    @Configuration
    static class Config {
        @Bean Part pool() {
            return new Part("pool", -1) {
                @Override public boolean isPauseable() { return false; }
            };
        }
        @Bean Part server() {
            return new Part("server", 10) {
                @Override public void stop(Runnable done) {
                    new Thread(() -> {
                        try { Thread.sleep(50); } catch (InterruptedException e) { return; }
                        stop();
                        done.run();
                    }).start();
                }
            };
        }
        @Bean Part forgetful() {
            return new Part("forgetful", 5) {
                @Override public void stop(Runnable done) { stop(); }
            };
        }
        @Bean Manual manual() { return new Manual(); }
        @Bean DefaultLifecycleProcessor lifecycleProcessor() {
            var processor = new DefaultLifecycleProcessor();
            processor.setTimeoutForShutdownPhase(5, 20);
            return processor;
        }
        @EventListener void on(ApplicationContextEvent event) { System.out.println(event.getClass().getSimpleName()); }
    }

    public static void main(String[] args) {
        var context = new AnnotationConfigApplicationContext(Config.class);
        context.start();
        context.pause();
        System.out.println("running " + context.isRunning());
        context.restart();
        context.restart();
        context.stop();
        context.start();
        context.close();
    }
}
