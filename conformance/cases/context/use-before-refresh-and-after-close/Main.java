// What each service of a context says before refresh() and after close(); ids, names and toString.
import java.util.Date;
import java.util.Locale;
import org.springframework.context.support.GenericApplicationContext;

public class Main {
    static void attempt(String what, Runnable action) {
        try {
            action.run();
            System.out.println(what + ": fine");
        } catch (RuntimeException e) {
            System.out.println(what + ": " + e.toString().replaceAll("started on .*", "started"));
        }
    }

    static void tryAll(GenericApplicationContext context) {
        attempt("publish", () -> context.publishEvent("hello"));
        attempt("message", () -> context.getMessage("code", null, Locale.UK));
        attempt("default", () -> System.out.println(context.getMessage("code", new Object[] {1}, "default {0}", Locale.UK)));
        attempt("start", context::start);
        attempt("stop", context::stop);
        attempt("bean", () -> context.getBean("environment"));
        attempt("names", () -> context.getBeanDefinitionNames());
        attempt("factory", context::getAutowireCapableBeanFactory);
        System.out.println(context.isActive() + " " + context.isClosed() + " " + context.isRunning() + " " + (context.getStartupDate() > 0));
    }

    public static void main(String[] args) {
        var context = new GenericApplicationContext();
        System.out.println(context.getId());
        context.setId("shop");
        context.setDisplayName("The shop");
        context.addApplicationListener(event -> System.out.println("heard " + event.getClass().getSimpleName()));
        System.out.println(context.getId() + " [" + context.getApplicationName() + "] " + context.getParent());
        tryAll(context);
        context.refresh();
        tryAll(context);
        System.out.println(context.getBean("messageSource") + ", " + context.getDefaultListableBeanFactory().getSerializationId());
        System.out.println(context.toString().equals("The shop, started on " + new Date(context.getStartupDate())));
        context.close();
        tryAll(context);
        context.close();
    }
}
