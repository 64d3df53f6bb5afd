// SmartLifecycle beans start by ascending phase and stop in reverse.
package plant;

import java.util.List;
import org.springframework.beans.factory.BeanNameAware;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;

class Machine implements SmartLifecycle, BeanNameAware {
    private final int phase;
    private String name;
    private volatile boolean running;

    Machine(int phase) {
        this.phase = phase;
    }

    @Override public void setBeanName(String name) {
        this.name = name;
    }

    @Override public void start() {
        running = true;
        System.out.println("start " + name);
    }

    @Override public void stop() {
        running = false;
        System.out.println("stop " + name);
    }

    @Override public boolean isRunning() {
        return running;
    }

    @Override public int getPhase() {
        return phase;
    }
}

@Configuration
public class Plant {

    @Bean Machine packer() {
        return new Machine(20);
    }

    @Bean Machine belt() {
        return new Machine(-5);
    }

    @Bean SmartInitializingSingleton inspection(List<Machine> all) {
        return () -> System.out.println(all.size() + " machines, any running: " + all.stream().anyMatch(Machine::isRunning));
    }

    @EventListener(ContextClosedEvent.class) void siren() {
        System.out.println("end of shift");
    }

    public static void main(String[] args) {
        var ctx = new AnnotationConfigApplicationContext(Plant.class);
        System.out.println("producing");
        ctx.close();
    }
}
