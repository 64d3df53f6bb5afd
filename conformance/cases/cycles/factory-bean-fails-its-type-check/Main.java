// A FactoryBean that cannot be made for a type check is still matched by its generics.
import org.springframework.beans.factory.FactoryBean;
import org.springframework.context.support.GenericXmlApplicationContext;

public class Main {
  public interface Pool {}

  public static class Client {
    public void setPool(Pool pool) {}
  }

  public static class Monitor {
    Monitor(Pool pool) {}
  }

  public static class PoolMaker implements FactoryBean<Pool> {
    PoolMaker(Monitor monitor) {}
    public Pool getObject() { return new Pool() {}; }
    public Class<?> getObjectType() { return Pool.class; }
  }

  public static void main(String[] args) {
    new GenericXmlApplicationContext("beans.xml").close();
  }
}
