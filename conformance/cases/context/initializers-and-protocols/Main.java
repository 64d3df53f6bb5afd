// ApplicationContextInitializer, BeanFactoryInitializer, a protocol resolver, a prototype listener, and the start-up recorder.
import java.io.IOException;
import java.util.Map;
import org.springframework.beans.factory.BeanFactoryInitializer;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.ApplicationListener;
import org.springframework.context.PayloadApplicationEvent;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Scope;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.metrics.ApplicationStartup;
import org.springframework.core.metrics.StartupStep;

public class Main {
    static class Setup implements ApplicationContextInitializer<AnnotationConfigApplicationContext> {
        @Override public void initialize(AnnotationConfigApplicationContext context) {
            context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("setup", Map.of("motto", "memo:carpe diem")));
            context.addProtocolResolver((location, loader) ->
                location.startsWith("memo:") ? new ByteArrayResource(location.substring(5).getBytes()) : null);
        }
    }

    static class Banner {
        Banner(@Value("${motto}") org.springframework.core.io.Resource motto) throws IOException { System.out.println(new String(motto.getContentAsByteArray())); }
    }

    static class Warmup implements BeanFactoryInitializer<ListableBeanFactory> {
        @Override public void initialize(ListableBeanFactory factory) { System.out.println("warming up " + factory.containsBean("main.Banner")); }
    }

    @Scope("prototype")
    static class Fresh implements ApplicationListener<PayloadApplicationEvent<String>> {
        int heard;
        @Override public void onApplicationEvent(PayloadApplicationEvent<String> event) { System.out.println(event.getPayload() + " " + ++heard); }
    }

    public static void main(String[] args) {
        var context = new AnnotationConfigApplicationContext();
        new Setup().initialize(context);
        context.register(Banner.class, Warmup.class, Fresh.class);
        context.registerShutdownHook();
        context.refresh();
        context.publishEvent("one");
        context.publishEvent("two");
        System.out.println(context.getProtocolResolvers().size() + " " + (context.getClassLoader() == Main.class.getClassLoader()));
        System.out.println(context.getApplicationStartup() == ApplicationStartup.DEFAULT);
        StartupStep step = context.getApplicationStartup().start("mine").tag("key", "value");
        step.end();
        System.out.println(step.getName() + " " + context.getBeanFactoryPostProcessors());
        context.close();
    }
}
