// SpringApplicationBuilder.
package app;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.Banner;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    new SpringApplicationBuilder(Main.class).web(WebApplicationType.NONE).bannerMode(Banner.Mode.OFF)
        .profiles("fast").properties("speed=3").logStartupInfo(false).run(args);
  }
}

@Component @Profile("fast") class Engine { Engine(@Value("${speed}") int speed) { System.out.println(speed); } }
