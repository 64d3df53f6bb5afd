// Message sources in XML: a parent source, a fallback locale, the code as default, encodings, the accessor and the locale holder.
import java.util.List;
import java.util.Locale;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.support.ApplicationObjectSupport;
import org.springframework.context.support.ClassPathXmlApplicationContext;
import org.springframework.context.support.DefaultMessageSourceResolvable;

public class Main {
    public static class Greeter extends ApplicationObjectSupport {
        @Override protected void initApplicationContext() { System.out.println("has a context"); }
        String greet() { return getMessageSourceAccessor().getMessage("hello", new Object[] {"Mo"}); }
    }

    public static void main(String[] args) {
        Locale.setDefault(Locale.FRANCE);
        ApplicationContext context = new ClassPathXmlApplicationContext("beans.xml");
        for (Locale locale : List.of(Locale.CHINA, Locale.US, Locale.FRENCH, Locale.ROOT))
            System.out.println(locale + ": " + context.getMessage("hello", new Object[] {"Li"}, locale).chars().mapToObj(Integer::toHexString).toList());
        System.out.println(context.getMessage("error.required", new Object[] {new DefaultMessageSourceResolvable("field.name")}, Locale.US));
        System.out.println(context.getMessage("cafe", null, Locale.US).length());
        System.out.println(context.getMessage("nowhere", null, Locale.US));
        System.out.println(context.getMessage("nowhere", new Object[] {1234.5}, "about {0,number,#.#}", Locale.US));
        System.out.println(context.getMessage("files", new Object[] {2}, null));
        System.out.println(context.getMessage("brand", null, Locale.US));
        var resolvable = new DefaultMessageSourceResolvable(new String[] {"a.b", "field.name"}, new Object[] {1}, "none");
        System.out.println(context.getMessage(resolvable, Locale.US) + " / " + resolvable);
        LocaleContextHolder.setLocale(Locale.FRENCH);
        System.out.println(context.getBean(Greeter.class).greet() + " " + LocaleContextHolder.getLocaleContext());
        LocaleContextHolder.resetLocaleContext();
        System.out.println(LocaleContextHolder.getLocale() + " " + context.getBean("messageSource"));
        context.getBean("errors", MessageSource.class).getMessage("nowhere", null, Locale.UK);
    }
}
