// The definitions that the JMX and weaving elements of context: register.
import java.util.*;
import org.springframework.beans.factory.config.*;
import org.springframework.beans.factory.parsing.*;
import org.springframework.beans.factory.support.*;
import org.springframework.beans.factory.xml.*;
import org.springframework.context.support.*;
import org.springframework.util.xml.DomUtils;
import org.w3c.dom.*;

public class Main {
    public static void main(String[] args) {
        var factory = new DefaultListableBeanFactory();
        new XmlBeanDefinitionReader(factory).loadBeanDefinitions("app.xml");
        for (String name : factory.getBeanDefinitionNames()) {
            BeanDefinition definition = factory.getBeanDefinition(name);
            System.out.println(name + " " + definition.getBeanClassName() + " " + definition.getRole());
            definition.getPropertyValues().forEach(value -> System.out.println("  " + value.getName() + "=" + value.getValue()));
        }
    }
}
