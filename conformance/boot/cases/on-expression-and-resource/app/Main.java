// @ConditionalOnExpression and @ConditionalOnResource.
package app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnResource;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(Main.class, args);
  }
}

@Component @ConditionalOnExpression("${size} > 2 and '${mode:x}' == 'x'") class Large {}
@Component @ConditionalOnExpression("#{${missing:false}}") class Off {}
@Component @ConditionalOnResource(resources = "classpath:application.properties") class WithFile {}
@Component @ConditionalOnResource(resources = "classpath:other.properties") class WithoutFile {}
