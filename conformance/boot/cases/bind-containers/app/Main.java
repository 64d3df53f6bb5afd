// A list comes whole from one source, and a map from all of them.
package app;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.convert.Delimiter;
import org.springframework.context.ConfigurableApplicationContext;

@SpringBootApplication
@EnableConfigurationProperties(Main.App.class)
public class Main {
    enum Mode { READ_ONLY }
    record User(String name, int age) {}

    @ConfigurationProperties("app")
    record App(List<String> names, int[] ports, List<String> none, @Delimiter(";") List<String> parts, Map<String, Object> tree,
            Map<String, List<String>> groups, Map<String, User> users, Map<String, String> paths, Map<Mode, Long> byMode, Properties raw) {}

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        App app = context.getBean(App.class);
        System.out.println(app.names() + " " + Arrays.toString(app.ports()) + " " + app.none() + " " + app.parts());
        System.out.println(app.tree() + " " + app.groups() + " " + app.users());
        System.out.println(app.paths() + " " + app.byMode() + " " + app.raw());
        context.close();
    }
}
