import org.springframework.context.support.*;
import org.springframework.core.type.classreading.*;
import org.springframework.core.type.filter.*;

class SkipOld implements TypeFilter {
  public boolean match(
      MetadataReader reader, MetadataReaderFactory factory) {
    String name = reader.getClassMetadata().getClassName();
    System.out.println("reading " + name);
    return name.contains("Old");
  }
}

public class Main {
  public static void main(String[] args) {
    var context = new ClassPathXmlApplicationContext(
        "beans.xml");
    context.close();
  }
}
