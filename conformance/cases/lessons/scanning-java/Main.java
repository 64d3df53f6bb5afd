import org.springframework.context.annotation.*;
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

@Configuration
@ComponentScan(
    basePackages = "shop",
    excludeFilters = @ComponentScan.Filter(
        type = FilterType.CUSTOM, classes = SkipOld.class))
class Config {}

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
        Config.class);
    context.close();
  }
}
