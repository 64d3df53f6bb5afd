// The program's subclasses of Spring's classes: overrides that run inside a constructor, protected members, raw lambdas.
import java.util.*;
import org.springframework.beans.factory.config.*;
import org.springframework.context.*;
import org.springframework.context.annotation.*;
import org.springframework.core.env.PropertySource;

public class Main {
    static class Ping extends ApplicationEvent {
        Ping(Object from) { super(from); }
        String from() { return this.source + "/" + getSource(); }
    }
    static class Upper extends PropertySource<String> {
        Upper() { super("upper", "up."); }
        @Override public Object getProperty(String key) { return key.startsWith(source) ? name + ":" + key.toUpperCase() : null; }
    }
    static class Words extends AbstractFactoryBean<List<String>> {
        @Override public Class<?> getObjectType() { return List.class; }
        @Override protected List<String> createInstance() { logger.debug("making"); return new ArrayList<>(List.of("made", String.valueOf(isSingleton()))); }
    }
    static class Config {
        @Bean Words words() { return new Words(); }
    }

    public static void main(String[] args) {
        String tag = "tag" + args.length;
        var context = new AnnotationConfigApplicationContext(Config.class) {
            String field = "set";
            @Override protected void onRefresh() { super.onRefresh(); System.out.println("onRefresh " + tag + " " + field + " " + getClass().getName()); }
            @Override protected void onClose() { System.out.println("onClose " + tag + " " + field); }
        };
        context.getEnvironment().getPropertySources().addFirst(new Upper());
        System.out.println(context.getEnvironment().getProperty("up.x") + " " + context.getBean("words"));
        ApplicationListener<Ping> listener = ping -> System.out.println("heard " + ping.from());
        context.addApplicationListener(listener);
        context.publishEvent(new Ping("main"));
        context.publishEvent("a payload, which the lambda's cast refuses");
        context.close();
    }
}
