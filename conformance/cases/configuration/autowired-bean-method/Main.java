// A @Bean method may not also be @Autowired.
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.*;

public class Main {
  @Configuration
  static class Config {
    @Bean
    @Autowired
    String greeting() {
      return "hello";
    }
  }

  public static void main(String[] args) {
    new AnnotationConfigApplicationContext(Config.class);
  }
}
