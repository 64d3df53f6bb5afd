// The JDK's value types, and YAML numbers and booleans where text or lists are wanted.
package app;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.Resource;
import org.springframework.format.annotation.DateTimeFormat;

@SpringBootApplication
@EnableConfigurationProperties(Main.App.class)
public class Main {
    enum Mode { UP, DOWN }

    @ConfigurationProperties("app")
    record App(@DateTimeFormat(iso = DateTimeFormat.ISO.DATE) LocalDate day, @DateTimeFormat(pattern = "HH:mm") LocalTime time, ZoneId zone, URI uri, Path path,
            File folder, UUID id, char letter, char[] secret, List<String> one, String flag, EnumSet<Mode> modes, List<Resource> files, String[] names,
            float ratio, Map<Integer, String> codes, Object any, List<List<Integer>> nested) {}

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        App app = context.getBean(App.class);
        System.out.println(app.day() + " " + app.time() + " " + app.zone() + " " + app.uri() + " " + app.path() + " " + app.folder() + " " + app.id());
        System.out.println(app.letter() + " " + new String(app.secret()) + " " + app.one() + " " + app.flag() + " " + app.modes() + " " + app.files());
        System.out.println(Arrays.toString(app.names()) + " " + app.ratio() + " " + app.codes() + " " + app.any() + " " + app.nested());
        context.close();
    }
}
