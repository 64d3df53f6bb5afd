// A context subclass that overrides the template methods of refresh() and close().
import java.io.IOException;
import java.util.Arrays;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Main {
    public static class Pump {
        public Pump() { System.out.println("pump"); }
    }

    static class Watched extends ClassPathXmlApplicationContext {
        Watched(String... locations) { super(locations); }
        @Override protected void initPropertySources() {
            getEnvironment().getSystemProperties().put("site", "north");
            getEnvironment().setRequiredProperties("site");
        }
        @Override protected void customizeBeanFactory(DefaultListableBeanFactory factory) {
            super.setAllowCircularReferences(false);
            super.customizeBeanFactory(factory);
            System.out.println("cycles " + factory.isAllowCircularReferences());
        }
        @Override protected void initBeanDefinitionReader(XmlBeanDefinitionReader reader) { System.out.println("reader"); super.initBeanDefinitionReader(reader); }
        @Override protected void loadBeanDefinitions(XmlBeanDefinitionReader reader) throws IOException {
            System.out.println("loading " + Arrays.toString(getConfigLocations()));
            super.loadBeanDefinitions(reader);
        }
        @Override protected void prepareBeanFactory(ConfigurableListableBeanFactory factory) { super.prepareBeanFactory(factory); System.out.println("singletons " + factory.getSingletonCount()); }
        @Override protected void postProcessBeanFactory(ConfigurableListableBeanFactory factory) { System.out.println("definitions " + factory.getBeanDefinitionCount()); }
        @Override protected void onRefresh() { System.out.println("onRefresh"); }
        @Override protected void finishBeanFactoryInitialization(ConfigurableListableBeanFactory factory) {
            System.out.println("before singletons");
            super.finishBeanFactoryInitialization(factory);
            System.out.println("after singletons");
        }
        @Override protected void finishRefresh() { super.finishRefresh(); System.out.println("running " + isRunning()); }
        @Override protected void doClose() { System.out.println("closing"); super.doClose(); }
        @Override protected void onClose() { System.out.println("onClose"); }
    }

    public static void main(String[] args) {
        var context = new Watched("beans.xml");
        Object first = context.getBean("pump");
        context.refresh();
        System.out.println(first == context.getBean("pump"));
        context.close();
        context.getBean("pump");
    }
}
