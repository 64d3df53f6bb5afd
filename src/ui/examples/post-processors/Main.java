public class Main {
  public static void main(String[] args) {
    var context =
        new AnnotationConfigApplicationContext(
            Rename.class, Shout.class, Hello.class);
    var greeter = context.getBean(Greeter.class);
    System.out.println(greeter.greet());
    context.close();
  }
}

interface Greeter {
  String greet();
}

class Hello implements Greeter {
  private String name = "world";

  public void setName(String name) {
    this.name = name;
  }

  public String greet() {
    return "Hello, " + name;
  }
}

// Edits a definition, before the bean exists.
class Rename implements BeanFactoryPostProcessor {
  public void postProcessBeanFactory(
      ConfigurableListableBeanFactory factory) {
    factory.getBeanDefinition("hello")
        .getPropertyValues().add("name", "Spring");
  }
}

// Sees each new bean, and may replace it.
class Shout implements BeanPostProcessor {
  public Object postProcessAfterInitialization(
      Object bean, String name) {
    if (bean instanceof Greeter greeter) {
      System.out.println("Wrapping " + name);
      return new Loud(greeter);
    }
    return bean;
  }
}

record Loud(Greeter quiet) implements Greeter {
  public String greet() {
    return quiet.greet().toUpperCase();
  }
}
