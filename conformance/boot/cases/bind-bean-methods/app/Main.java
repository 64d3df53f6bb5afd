// @Bean methods bind one class under two prefixes, and a map.
package app;

import java.util.Map;
import java.util.TreeMap;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class Main {
    static class Source {
        String url;
        public void setUrl(String url) { this.url = url; }
        public String toString() { return url; }
    }

    @Bean @ConfigurationProperties("db.first") Source first() { return new Source(); }
    @Bean @ConfigurationProperties("db.second") Source second() { return new Source(); }
    @Bean @ConfigurationProperties("labels") Map<String, String> labels() { return new TreeMap<>(); }

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        System.out.println(context.getBean("first") + " " + context.getBean("second") + " " + context.getBean("labels"));
        context.close();
    }
}
