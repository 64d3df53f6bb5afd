// A parser walks nested elements through the DOM, and sees the defaults of its schema.
import java.util.*;
import org.springframework.beans.factory.config.*;
import org.springframework.beans.factory.parsing.*;
import org.springframework.beans.factory.support.*;
import org.springframework.beans.factory.xml.*;
import org.springframework.context.support.*;
import org.springframework.util.xml.DomUtils;
import org.w3c.dom.*;

public class Main {
    public record Menu(String label, int weight, List<Menu> items) {}

    public static class Handler extends NamespaceHandlerSupport {
        public void init() { registerBeanDefinitionParser("menu", new MenuParser()); }
    }

    static class MenuParser extends AbstractBeanDefinitionParser {
        @Override
        protected AbstractBeanDefinition parseInternal(Element element, ParserContext context) {
            NodeList nodes = element.getChildNodes();
            for (int i = 0; i < nodes.getLength(); i++) {
                Node node = nodes.item(i);
                if (node.getNodeType() == Node.ELEMENT_NODE) System.out.println(i + " " + ((Element) node).getTagName() + " in " + node.getParentNode().getNodeName());
                else if (node instanceof Text text) System.out.println(i + " text " + text.getData().isBlank());
            }
            NamedNodeMap attributes = element.getAttributes();
            for (int i = 0; i < attributes.getLength(); i++) {
                Attr attribute = (Attr) attributes.item(i);
                System.out.println(attribute.getName() + "=" + attribute.getValue() + " " + attribute.getSpecified());
            }
            System.out.println(DomUtils.getChildElementValueByTagName(element, "note") + " " + element.getElementsByTagName("my:menu").getLength());
            return menu(element);
        }

        private AbstractBeanDefinition menu(Element element) {
            ManagedList<BeanDefinition> items = new ManagedList<>();
            for (Element child : DomUtils.getChildElementsByTagName(element, "menu")) items.add(menu(child));
            return BeanDefinitionBuilder.rootBeanDefinition(Menu.class).addConstructorArgValue(element.getAttribute("label"))
                .addConstructorArgValue(element.getAttribute("weight")).addConstructorArgValue(items).getBeanDefinition();
        }
    }

    public static void main(String[] args) {
        try (var context = new ClassPathXmlApplicationContext("app.xml")) {
            System.out.println(context.getBean("main"));
        }
    }
}
