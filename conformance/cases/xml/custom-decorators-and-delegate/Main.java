// A simple parser, decorators for an attribute and an element, and a parser that uses the delegate.
import java.util.*;
import org.springframework.beans.factory.config.*;
import org.springframework.beans.factory.parsing.*;
import org.springframework.beans.factory.support.*;
import org.springframework.beans.factory.xml.*;
import org.springframework.context.support.*;
import org.springframework.util.xml.DomUtils;
import org.w3c.dom.*;

public class Main {
    public static class Server {
        private String hostName;
        private int port;
        public void setHostName(String hostName) { this.hostName = hostName; }
        public void setPort(int port) { this.port = port; }
        @Override public String toString() { return hostName + ":" + port; }
    }

    public static class Handler extends NamespaceHandlerSupport {
        public void init() {
            registerBeanDefinitionParser("server", new AbstractSimpleBeanDefinitionParser() {
                @Override protected String getBeanClassName(Element element) { return "Main$Server"; }
                @Override protected boolean shouldGenerateIdAsFallback() { return true; }
            });
            registerBeanDefinitionParser("pool", new PoolParser());
            registerBeanDefinitionDecorator("lazy", (node, holder, context) -> {
                holder.getBeanDefinition().setLazyInit(true);
                return holder;
            });
            registerBeanDefinitionDecoratorForAttribute("cache", new CacheDecorator());
        }
    }

    static class CacheDecorator implements BeanDefinitionDecorator {
        public BeanDefinitionHolder decorate(Node node, BeanDefinitionHolder holder, ParserContext context) {
            String name = ((Attr) node).getValue();
            context.getRegistry().registerBeanDefinition(name, new RootBeanDefinition(HashMap.class));
            holder.getBeanDefinition().setDependsOn(name);
            return holder;
        }
    }

    static class PoolParser implements BeanDefinitionParser {
        public BeanDefinition parse(Element element, ParserContext context) {
            context.pushContainingComponent(new CompositeComponentDefinition(element.getTagName(), context.extractSource(element)));
            BeanDefinitionParserDelegate delegate = context.getDelegate();
            Element bean = DomUtils.getChildElementByTagName(element, BeanDefinitionParserDelegate.BEAN_ELEMENT);
            for (int i = 0; i < Integer.parseInt(element.getAttribute("size")); i++) {
                BeanDefinitionHolder holder = delegate.decorateBeanDefinitionIfRequired(bean, delegate.parseBeanDefinitionElement(bean));
                delegate.parsePropertyElements(element, holder.getBeanDefinition());
                context.registerBeanComponent(new BeanComponentDefinition(holder.getBeanDefinition(), "worker" + i));
            }
            context.getReaderContext().registerWithGeneratedName(new RootBeanDefinition(ArrayList.class));
            context.popAndRegisterContainingComponent();
            return null;
        }
    }

    public static void main(String[] args) {
        try (var context = new ClassPathXmlApplicationContext("app.xml")) {
            for (String name : context.getBeanDefinitionNames()) System.out.println(name + " = " + context.getBean(name));
        }
    }
}
