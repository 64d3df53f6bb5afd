// A bean's aliases come in the order of a hash table, not of registration.
import java.util.Arrays;
import org.springframework.beans.factory.support.*;

public class Main {
  public static void main(String[] args) {
    var factory = new DefaultListableBeanFactory();
    factory.registerBeanDefinition("store", new RootBeanDefinition(Object.class));
    for (String alias : "shop market depot kiosk outlet stall".split(" ")) factory.registerAlias("store", alias);
    factory.registerAlias("market", "bazaar");
    System.out.println(Arrays.toString(factory.getAliases("store")));
    for (int i = 0; i < 25; i++) factory.registerAlias("store", "branch" + i * 7);
    System.out.println(Arrays.toString(factory.getAliases("depot")));
  }
}
