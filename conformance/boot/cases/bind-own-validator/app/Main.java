// A properties class that is its own Validator.
package app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.stereotype.Component;
import org.springframework.validation.Errors;
import org.springframework.validation.Validator;

@SpringBootApplication
public class Main {
    @Component
    @ConfigurationProperties("app")
    public static class App implements Validator {
        int port;
        public int getPort() { return port; }
        public void setPort(int port) { this.port = port; }
        public boolean supports(Class<?> type) { return type == App.class; }
        public void validate(Object target, Errors errors) { if (port < 1) errors.rejectValue("port", "low", "too low"); }
    }

    public static void main(String[] args) throws Exception {
        ConfigurableApplicationContext context = SpringApplication.run(Main.class);
        context.close();
    }
}
