// What a program's own schema and parser refuse, one file a mistake.
import java.util.*;
import org.springframework.beans.factory.config.*;
import org.springframework.beans.factory.parsing.*;
import org.springframework.beans.factory.support.*;
import org.springframework.beans.factory.xml.*;
import org.springframework.context.support.*;
import org.springframework.util.xml.DomUtils;
import org.w3c.dom.*;

public class Main {
    public static class Handler extends NamespaceHandlerSupport {
        public void init() {
            registerBeanDefinitionParser("job", new AbstractSingleBeanDefinitionParser() {
                @Override protected Class<?> getBeanClass(Element element) { return Object.class; }
                @Override protected void doParse(Element element, ParserContext context, BeanDefinitionBuilder builder) {
                    if (element.getAttribute("cron").equals("never")) context.getReaderContext().error("A job must run", element);
                    if (element.getAttribute("cron").equals("boom")) throw new IllegalStateException("boom");
                }
            });
        }
    }

    public static void main(String[] args) {
        for (String name : List.of("missing-attribute", "unknown-attribute", "not-a-number", "too-large", "not-listed", "no-child", "wrong-child", "extra-child", "text", "not-empty", "undeclared", "no-parser", "no-id", "reported", "thrown")) {
            try {
                new XmlBeanDefinitionReader(new DefaultListableBeanFactory()).loadBeanDefinitions(name + ".xml");
            } catch (RuntimeException e) {
                for (Throwable cause = e; cause != null; cause = cause.getCause()) System.out.println(cause);
            }
        }
    }
}
