// Events rise to the parent and never go down; listeners can be removed; a listener behind a proxy hears once.
import jakarta.annotation.PostConstruct;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.ApplicationEventPublisherAware;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.EnableAspectJAutoProxy;
import org.springframework.context.event.EventListener;
import org.springframework.context.support.GenericApplicationContext;

public class Main {
    static class Audit implements ApplicationListener<ApplicationEvent> {
        final String name;
        Audit(String name) { this.name = name; }
        @Override public void onApplicationEvent(ApplicationEvent event) {
            String from = event.getSource() instanceof ApplicationContext context ? context.getId() : "?";
            System.out.println(name + " hears " + event.getClass().getSimpleName() + " from " + from);
        }
    }

    @org.aspectj.lang.annotation.Aspect
    static class Timing {
        @org.aspectj.lang.annotation.Before("execution(* onApplicationEvent(..)) || execution(* count(..))")
        void before() { System.out.println("advice"); }
    }

    static class Counter {
        @EventListener public void count(String text) { System.out.println("counted " + text); }
    }

    static class Early implements ApplicationEventPublisherAware {
        ApplicationEventPublisher publisher;
        @Override public void setApplicationEventPublisher(ApplicationEventPublisher publisher) { this.publisher = publisher; }
        @PostConstruct void announce() { publisher.publishEvent("too soon for methods"); }
    }

    @Configuration
    @EnableAspectJAutoProxy
    static class ChildConfig {
        @Bean Audit childAudit() { return new Audit("child"); }
    }

    public static void main(String[] args) {
        var parent = new GenericApplicationContext();
        parent.setId("parent");
        var audit = new Audit("parent");
        parent.addApplicationListener(audit);
        parent.refresh();
        var child = new AnnotationConfigApplicationContext();
        child.setId("child");
        child.setParent(parent);
        child.register(ChildConfig.class, Timing.class, Counter.class, Early.class);
        child.refresh();
        child.publishEvent("up");
        parent.publishEvent("not down");
        parent.removeApplicationListener(audit);
        child.close();
        parent.close();
    }
}
