// The binder, called by the program.
package app;

import java.util.List;
import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;

@SpringBootApplication
public class Main {
    record App(int size, List<String> names) {}

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        Environment env = context.getEnvironment();
        Binder binder = Binder.get(env);
        System.out.println(binder.bind("app.size", Integer.class).get() + " " + binder.bind("app.absent", String.class).orElse("none"));
        System.out.println(binder.bind("app.names", Bindable.listOf(String.class)).get());
        System.out.println(binder.bind("app", Bindable.mapOf(String.class, String.class)).map(Map::size).get());
        System.out.println(binder.bind("app", App.class).get() + " " + binder.bindOrCreate("other", App.class) + " " + binder.bind("other", App.class).isBound());
        context.close();
    }
}
