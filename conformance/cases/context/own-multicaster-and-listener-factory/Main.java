// A multicaster and an EventListenerFactory of the program's own, and a composed listener annotation.
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.event.ApplicationListenerMethodAdapter;
import org.springframework.context.event.EventListener;
import org.springframework.context.event.EventListenerFactory;
import org.springframework.context.event.SimpleApplicationEventMulticaster;
import org.springframework.context.event.SmartApplicationListener;
import org.springframework.core.Ordered;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AliasFor;
import org.springframework.core.annotation.Order;

public class Main {
    @Retention(RetentionPolicy.RUNTIME)
    @EventListener
    @interface OnText {
        @AliasFor(annotation = EventListener.class, attribute = "condition") String when() default "";
    }

    static class Counting extends SimpleApplicationEventMulticaster {
        @Override public void multicastEvent(ApplicationEvent event, ResolvableType type) {
            System.out.println(type + " to " + getApplicationListeners(event, type).size());
            super.multicastEvent(event, type);
        }
        @Override protected void invokeListener(ApplicationListener<?> listener, ApplicationEvent event) {
            System.out.println("calling " + (listener instanceof SmartApplicationListener smart ? smart.getListenerId() : "plain"));
            super.invokeListener(listener, event);
        }
    }

    static class Logged implements EventListenerFactory, Ordered {
        @Override public boolean supportsMethod(Method method) { return method.getName().startsWith("logged"); }
        @Override public int getOrder() { return 0; }
        @Override public ApplicationListener<?> createApplicationListener(String bean, Class<?> type, Method method) {
            return new ApplicationListenerMethodAdapter(bean, type, method) {
                @Override public void onApplicationEvent(ApplicationEvent event) {
                    System.out.println("around " + getTargetMethod().getName());
                    processEvent(event);
                }
            };
        }
    }

    static class Switch {
        public boolean on = true;
        @OnText(when = "@toggle.on and #text.startsWith('a')") @Order(1) void first(String text) { System.out.println("first " + text); on = false; }
        @EventListener(id = "second") @Order(2) private void loggedSecond(CharSequence text) { System.out.println("second " + text); }
    }

    public static void main(String[] args) {
        var context = new AnnotationConfigApplicationContext();
        context.registerBean("applicationEventMulticaster", Counting.class);
        context.registerBean("toggle", Switch.class);
        context.register(Logged.class);
        context.refresh();
        context.publishEvent("apple");
        context.publishEvent("again");
        context.close();
    }
}
