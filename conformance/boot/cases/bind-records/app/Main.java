// Records with defaults, renamed and nested parts, found by a scan.
package app;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.context.ConfigurableApplicationContext;

@SpringBootApplication
@ConfigurationPropertiesScan
public class Main {
    record Server(String name, @DefaultValue("25") int port) {}

    @ConfigurationProperties("mail")
    record Mail(String host, int retries, @Name("for") String audience, List<Server> servers, Server absent,
            @DefaultValue Server fallback, @DefaultValue({"x", "y"}) Set<String> labels, @DefaultValue Map<String, String> headers,
            Optional<String> note, Optional<String> noNote, @DefaultValue("${other}") String copied) {}

    @ConfigurationProperties("empty")
    record Empty(@DefaultValue("5s") Duration pause, boolean on, Integer count) {}

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        System.out.println(context.getBean(Mail.class));
        System.out.println(context.getBean(Empty.class));
        System.out.println(Arrays.toString(context.getBeanNamesForType(Mail.class)));
        context.close();
    }
}
