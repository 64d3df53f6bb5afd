// Spring's own configuration class has an optional injection, whose search makes a raw FactoryBean early.
import org.springframework.beans.factory.FactoryBean;
import org.springframework.context.annotation.*;
import org.springframework.transaction.annotation.EnableTransactionManagement;

@SuppressWarnings("rawtypes")
class Greeting implements FactoryBean {
  Greeting() { System.out.println("new Greeting"); }
  public Object getObject() { return "hello"; }
  public Class<?> getObjectType() { return String.class; }
}

@Configuration
@EnableTransactionManagement
class Config {}

public class Main {
  public static void main(String[] args) {
    new AnnotationConfigApplicationContext(Config.class, Greeting.class).close();
  }
}
