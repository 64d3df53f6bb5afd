// Iterators and views of managed collections change the definition itself.
import java.util.*;
import org.springframework.beans.factory.support.*;

public class Main {
  public record Menu(List<String> dishes, Map<String, String> prices, Set<String> tags) {}

  public static void main(String[] args) {
    ManagedList<String> dishes = ManagedList.of("soup", "fish", "pie", "tea");
    for (Iterator<String> each = dishes.iterator(); each.hasNext(); ) if (each.next().equals("fish")) each.remove();
    ListIterator<String> cursor = dishes.listIterator();
    cursor.set(cursor.next().toUpperCase());
    dishes.subList(2, 3).clear();
    ManagedMap<String, String> prices = new ManagedMap<>();
    for (String dish : List.of("soup", "fish", "pie")) prices.put(dish, "3");
    prices.keySet().remove("fish");
    for (var entry : prices.entrySet()) entry.setValue(entry.getValue() + ".50");
    ManagedSet<String> tags = ManagedSet.of("hot", "cold");
    tags.removeIf(tag -> tag.startsWith("c"));
    var factory = new DefaultListableBeanFactory();
    factory.registerBeanDefinition("menu", BeanDefinitionBuilder.genericBeanDefinition(Menu.class)
        .addConstructorArgValue(dishes).addConstructorArgValue(prices).addConstructorArgValue(tags).getBeanDefinition());
    System.out.println(factory.getBean("menu"));
    dishes.clear();
    dishes.addAll(List.of("b", "a"));
    Collections.sort(dishes);
    System.out.println(dishes + " " + prices + " " + tags + " " + dishes.equals(List.of("a", "b")) + " " + new ArrayList<>(dishes));
  }
}
