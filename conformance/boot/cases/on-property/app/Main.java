// @ConditionalOnProperty and @ConditionalOnBooleanProperty.
package app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(Main.class, args);
  }
}

@Component @ConditionalOnProperty("app.on") class IsSet {}
@Component @ConditionalOnProperty("app.off") class IsFalse {}
@Component @ConditionalOnProperty("app.empty") class IsEmpty {}
@Component @ConditionalOnProperty("app.none") class IsUnset {}
@Component @ConditionalOnProperty(name = "app.none", matchIfMissing = true) class IfMissing {}
@Component @ConditionalOnProperty(prefix = "app", name = "store-kind", havingValue = "disk") class HasValue {}
@Component @ConditionalOnProperty(prefix = "app.", name = {"on", "off"}) class NeedsBoth {}
@Component @ConditionalOnProperty("app.on") @ConditionalOnProperty("app.none") class Repeated {}
@Component @ConditionalOnBooleanProperty("app.on") class NotBoolean {}
@Component @ConditionalOnBooleanProperty(name = "app.off", havingValue = false) class BooleanFalse {}
