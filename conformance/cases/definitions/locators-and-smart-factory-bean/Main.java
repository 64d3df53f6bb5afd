// ServiceLocatorFactoryBean, ObjectFactoryCreatingFactoryBean, and a SmartFactoryBean with products of two types.
import java.util.*;
import org.springframework.beans.factory.*;
import org.springframework.beans.factory.config.*;
import org.springframework.beans.factory.support.*;

public class Main {
    public interface Parser { String parse(); }
    public interface Parsers { Parser get(String format); }
    public static class Json implements Parser { public String parse() { return "json"; } }
    public record Reader(int id) {}
    public record Writer(int id) {}
    public record Client(Reader reader, Writer writer) {}

    public static class Channels implements SmartFactoryBean<Reader> {
        int made;
        public Reader getObject() { return new Reader(++made); }
        public Class<?> getObjectType() { return Reader.class; }
        public boolean supportsType(Class<?> type) { return type == Writer.class || SmartFactoryBean.super.supportsType(type); }
        public <S> S getObject(Class<S> type) throws Exception {
            System.out.println("asked for " + type.getSimpleName());
            return type == Writer.class ? type.cast(new Writer(++made)) : SmartFactoryBean.super.getObject(type);
        }
    }

    public static class Counter extends AbstractFactoryBean<StringBuilder> {
        public Class<?> getObjectType() { return StringBuilder.class; }
        protected StringBuilder createInstance() { return new StringBuilder("made, singleton " + isSingleton()); }
        protected void destroyInstance(StringBuilder instance) { System.out.println("destroy " + instance); }
    }

    public static void main(String[] args) {
        DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
        factory.registerBeanDefinition("json", BeanDefinitionBuilder.rootBeanDefinition(Json.class).setScope("prototype").getBeanDefinition());
        factory.registerBeanDefinition("parsers", BeanDefinitionBuilder.rootBeanDefinition(ServiceLocatorFactoryBean.class).addPropertyValue("serviceLocatorInterface", Parsers.class).getBeanDefinition());
        factory.registerBeanDefinition("maker", BeanDefinitionBuilder.rootBeanDefinition(ObjectFactoryCreatingFactoryBean.class).addPropertyValue("targetBeanName", "json").getBeanDefinition());
        factory.registerBeanDefinition("channels", new RootBeanDefinition(Channels.class));
        factory.registerBeanDefinition("counter", new RootBeanDefinition(Counter.class));
        factory.registerBeanDefinition("client", new RootBeanDefinition(Client.class, AutowireCapableBeanFactory.AUTOWIRE_CONSTRUCTOR, false));
        factory.preInstantiateSingletons();

        Parsers parsers = factory.getBean(Parsers.class);
        System.out.println(parsers.get("json").parse() + " " + parsers);
        try { parsers.get("xml"); } catch (NoSuchBeanDefinitionException e) { System.out.println(e.getBeanName()); }
        ObjectFactory<?> maker = factory.getBean("maker", ObjectFactory.class);
        System.out.println(maker.getObject() == maker.getObject());
        System.out.println(factory.getBean("client") + " " + factory.getBean(Writer.class) + " " + factory.getBean("channels") + " " + factory.getBeansOfType(Writer.class));
        System.out.println(factory.getBean("counter"));
        factory.destroySingletons();
    }
}
