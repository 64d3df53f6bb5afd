// A plain BeanFactory is lazy and needs its post-processors applied by hand.
package org.course.lesson2;

import java.util.Properties;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;
import org.springframework.core.io.ClassPathResource;

public class Lesson {

    public static void main(String[] args) {
        DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
        int count = new XmlBeanDefinitionReader(factory).loadBeanDefinitions(new ClassPathResource("lesson.xml"));
        System.out.println("loaded " + count);
        var cfg = new PropertySourcesPlaceholderConfigurer();
        Properties props = new Properties();
        props.setProperty("word", "Welcome");
        cfg.setProperties(props);
        cfg.postProcessBeanFactory(factory);
        factory.addBeanPostProcessor(new Tracer());
        System.out.println(((Greeter) factory.getBean("hello")).greet("class"));
    }
}
