// Default properties, additional profiles and an initializer.
package app;

import java.util.Arrays;
import java.util.Map;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.annotation.Profile;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    var application = new SpringApplication(Main.class);
    application.setBannerMode(Banner.Mode.OFF);
    application.setDefaultProperties(Map.of("a", "default", "b", "default"));
    application.setAdditionalProfiles("extra");
    application.addInitializers((ApplicationContextInitializer<GenericApplicationContext>) context -> context.registerBean("extra", Extra.class));
    System.out.println(application.getWebApplicationType() + " " + application.run(args).getId());
  }
}

class Extra {}
@Component @Profile("extra") class Shown {
  Shown(Extra extra, Environment environment, @Value("${a} ${b}") String values) {
    System.out.println(values + " " + Arrays.toString(environment.getActiveProfiles()));
  }
}
