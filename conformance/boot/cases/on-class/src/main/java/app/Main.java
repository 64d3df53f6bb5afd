// The build settles conditions on classes and on the kind of application.
package app;

import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnJava;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnNotWebApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.system.JavaVersion;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(Main.class, args);
  }
}

@Component @ConditionalOnClass(List.class) class WithJdk {}
@Component @ConditionalOnClass(name = "com.google.gson.Gson") class WithGson {}
@Component @ConditionalOnMissingClass("com.google.gson.Gson") class WithoutGson {}
@Component @ConditionalOnClass(name = "app.Nothing") class WithNothing {}
@Component @ConditionalOnClass(name = "org.aspectj.weaver.Advice") class WithAspectJ {}
@Component @ConditionalOnWebApplication class OnWeb {}
@Component @ConditionalOnNotWebApplication class OffWeb {}
@Component @ConditionalOnJava(JavaVersion.SEVENTEEN) class OnJava {}
