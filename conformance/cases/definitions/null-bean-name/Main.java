// A bean is asked for by a name that is null.
import org.springframework.beans.factory.support.DefaultListableBeanFactory;

public class Main {
  public static void main(String[] args) {
    new DefaultListableBeanFactory().getBean(System.getProperty("absent"), Runnable.class);
  }
}
