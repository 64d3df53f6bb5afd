import java.lang.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.core.type.*;

class Lights {}
class Radio {}
class Band {}
class Earplugs {}

@Retention(RetentionPolicy.RUNTIME)
@Import(MusicSelector.class)
@interface EnableMusic {
  boolean live() default false;
}

class MusicSelector implements ImportSelector {
  public String[] selectImports(AnnotationMetadata on) {
    var values = on.getAnnotationAttributes("EnableMusic");
    System.out.println("choosing for " + on.getClassName());
    if ((Boolean) values.get("live"))
      return new String[] {"Band"};
    return new String[] {"Radio"};
  }
}

@Configuration
@EnableMusic
@Import(Lights.class)
class Party {}

public class Main {
  public static void main(String[] args) {
    var context = new AnnotationConfigApplicationContext(
        Party.class);
    System.out.println(context.containsBean("Radio"));
    context.close();
  }
}
