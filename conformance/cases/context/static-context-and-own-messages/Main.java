// StaticApplicationContext as a parent, a MessageSource of the program's own, and the JDK's resource bundles.
import java.text.MessageFormat;
import java.util.Collections;
import java.util.ListResourceBundle;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.context.support.AbstractMessageSource;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.context.support.MessageSourceAccessor;
import org.springframework.context.support.MessageSourceResourceBundle;
import org.springframework.context.support.StaticApplicationContext;

public class Main {
    public static class Lamp {
        String colour;
        public void setColour(String colour) { this.colour = colour; }
    }

    static class TableMessages extends AbstractMessageSource {
        @Override protected MessageFormat resolveCode(String code, Locale locale) {
            System.out.println("looking up " + code);
            return code.equals("stock") ? createMessageFormat("{0} left", locale) : null;
        }
    }

    public static class Prices extends ListResourceBundle {
        @Override protected Object[][] getContents() { return new Object[][] {{"tea", 3}, {"unit", "euro"}}; }
    }

    public static void main(String[] args) {
        var parent = new StaticApplicationContext();
        parent.registerSingleton("lamp", Lamp.class, new MutablePropertyValues(Map.of("colour", "red")));
        parent.registerPrototype("spare", Lamp.class);
        parent.addMessage("bye", Locale.US, "Bye, {0}");
        System.out.println(parent.getBean("lamp", Lamp.class).colour + " " + parent.isPrototype("spare"));
        parent.refresh();
        System.out.println(parent.getStaticMessageSource());

        var child = new GenericApplicationContext(parent);
        child.registerBean("messageSource", TableMessages.class);
        child.refresh();
        var messages = new MessageSourceAccessor(child, Locale.US);
        System.out.println(messages.getMessage("stock", new Object[] {1200}));
        System.out.println(messages.getMessage("bye", new Object[] {"Jo"}));
        System.out.println(messages.getMessage("bye", "no such text", Locale.UK));
        System.out.println(new MessageSourceResourceBundle(child, Locale.US).getString("bye"));

        ResourceBundle labels = ResourceBundle.getBundle("labels", Locale.GERMANY);
        System.out.println(labels.getLocale() + " " + labels.getString("yes") + " " + labels.getString("no") + " " + labels.keySet());
        System.out.println(Collections.list(labels.getKeys()) + " " + labels.containsKey("maybe") + " " + labels.getBaseBundleName());
        System.out.println(ResourceBundle.getBundle("Main$Prices").getObject("tea"));
        try {
            labels.getString("maybe");
        } catch (MissingResourceException e) {
            System.out.println(e.getMessage() + " / " + e.getKey());
        }
        ResourceBundle.getBundle("absent", Locale.UK);
    }
}
