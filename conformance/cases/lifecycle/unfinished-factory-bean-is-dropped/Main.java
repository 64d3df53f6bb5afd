// A FactoryBean that was made only to check its type is made anew once a bean that it needs is destroyed.
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.support.*;

public class Main {
  public static class Pool {}

  @SuppressWarnings("rawtypes")
  public static class Maker implements FactoryBean {
    public Maker(Pool pool) { System.out.println("new Maker"); }
    public Object getObject() { return "made"; }
    public Class<?> getObjectType() { return String.class; }
  }

  public static void main(String[] args) {
    var factory = new DefaultListableBeanFactory();
    factory.registerBeanDefinition("pool", new RootBeanDefinition(Pool.class));
    factory.registerBeanDefinition("maker",
        BeanDefinitionBuilder.rootBeanDefinition(Maker.class).addConstructorArgReference("pool").getBeanDefinition());
    System.out.println(factory.getType("maker"));
    factory.destroySingleton("pool");
    System.out.println(factory.getBean("maker"));
  }
}
