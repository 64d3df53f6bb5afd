// resolveDependency, BeanFactoryUtils across a parent, filtered providers, and Spring's exceptions made in code.
import java.util.*;
import org.springframework.beans.*;
import org.springframework.beans.factory.*;
import org.springframework.beans.factory.config.*;
import org.springframework.beans.factory.support.*;
import org.springframework.core.*;

public class Main {
    interface Tool {}
    record Saw() implements Tool {}
    record Axe() implements Tool {}
    public static class Shed {
        List<Tool> tools;
        Saw saw;
        public void setSaw(Saw saw) { this.saw = saw; }
    }
    static class Refusal extends BeanCreationException {
        Refusal(String name) { super(name, "refused"); }
    }

    public static void main(String[] args) throws Exception {
        DefaultListableBeanFactory parent = new DefaultListableBeanFactory();
        parent.registerBeanDefinition("axe", new RootBeanDefinition(Axe.class, Axe::new));
        DefaultListableBeanFactory factory = new DefaultListableBeanFactory(parent);
        factory.registerBeanDefinition("saw", new RootBeanDefinition(Saw.class));
        factory.registerBeanDefinition("shed", BeanDefinitionBuilder.genericBeanDefinition(Shed.class).addAutowiredProperty("saw").getBeanDefinition());
        factory.setDependencyComparator(Comparator.comparing(Object::toString));
        factory.addSingletonCallback("saw", saw -> System.out.println("ready: " + saw));
        System.out.println(factory.getBean(Shed.class).saw);

        Set<String> used = new TreeSet<>();
        DependencyDescriptor tools = new DependencyDescriptor(Shed.class.getDeclaredField("tools"), true);
        System.out.println(factory.resolveDependency(tools, null, used, null) + " " + used + " " + tools.getDependencyName() + " " + tools.getResolvableType());
        System.out.println(factory.resolveNamedBean(Axe.class).getBeanName() + " " + ((Shed) factory.autowire(Shed.class, AutowireCapableBeanFactory.AUTOWIRE_BY_NAME, false)).saw);
        System.out.println(BeanFactoryUtils.beansOfTypeIncludingAncestors(factory, Tool.class) + " " + BeanFactoryUtils.countBeansIncludingAncestors(factory));
        System.out.println(factory.getBeanProvider(Tool.class).stream(type -> type == Axe.class).toList());
        System.out.println(factory.getBeanProvider(new ParameterizedTypeReference<Saw>() {}).getIfUnique());
        factory.getBeanNamesIterator().forEachRemaining(System.out::println);

        ObjectProvider<String> own = new ObjectProvider<>() {
            public java.util.stream.Stream<String> stream() { return java.util.stream.Stream.of("only"); }
        };
        own.ifAvailable(System.out::println);

        Throwable cause = new IllegalStateException("root");
        for (BeansException e : List.of(
                new BeanCreationException("plain"), new BeanCreationException("file", "bean", "why", cause), new Refusal("bean"),
                new BeanDefinitionStoreException("file", "bean", "why"), new NoSuchBeanDefinitionException(Tool.class, "why"),
                new NoUniqueBeanDefinitionException(Tool.class, "a", "b"), new BeanInitializationException("init", cause),
                new BeanInstantiationException(Saw.class, "why"), new BeansException("anonymous") {},
                new UnsatisfiedDependencyException("file", "bean", "saw", "why"), new TypeMismatchException("x", int.class))) {
            System.out.println(e + " / " + e.getMostSpecificCause().getMessage());
        }
    }
}
