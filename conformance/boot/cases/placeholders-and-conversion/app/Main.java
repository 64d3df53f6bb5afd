// Messages, lists and durations work unasked.
package app;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.MessageSource;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(Main.class, args);
  }
}

@Component class Settings {
  Settings(@Value("${names}") List<String> names, @Value("${wait}") Duration wait, MessageSource messages) {
    System.out.println(names.size() + " " + wait + " " + messages.getMessage("hello", null, Locale.ENGLISH));
  }
}
