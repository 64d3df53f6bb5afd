// An empty value where an object is wanted.
package app;

import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
    static class Pool {
        public void setSize(int size) {}
    }

    @Component
    @ConfigurationProperties("app")
    static class App {
        public void setPool(Pool pool) { System.out.println("pool " + pool); }
        public void setList(List<String> list) { System.out.println("list " + list); }
    }

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        context.close();
    }
}
