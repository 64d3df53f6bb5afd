// A set and a map's keys may mix texts, references and inner beans.
import java.util.*;
import org.springframework.beans.factory.config.*;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Main {
  public record Shelf(Set<Object> items, Map<Object, Object> places) {}

  public record Item(String name) {}

  public static void main(String[] args) {
    System.out.println(new ClassPathXmlApplicationContext("beans.xml").getBean("shelf"));
    List<Object> values = List.of(new TypedStringValue("jar"), new RuntimeBeanReference("jar"), new RuntimeBeanNameReference("jar"), "jar");
    for (Object value : values) System.out.println(values.stream().map(value::equals).toList());
  }
}
