// The three nested conditions, and a SpringBootCondition of the program's own.
package app;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.AllNestedConditions;
import org.springframework.boot.autoconfigure.condition.AnyNestedCondition;
import org.springframework.boot.autoconfigure.condition.ConditionMessage;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.NoneNestedConditions;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.stereotype.Component;

@SpringBootApplication
public class Main {
  public static void main(String[] args) throws Exception {
    SpringApplication.run(Main.class, args);
  }
}

class Any extends AnyNestedCondition {
  Any() { super(ConfigurationPhase.PARSE_CONFIGURATION); }
  @ConditionalOnProperty("a") static class OnA {}
  @ConditionalOnProperty("b") static class OnB {}
}
@Component @Conditional(Any.class) class IfAny {}
class All extends AllNestedConditions {
  All() { super(ConfigurationPhase.PARSE_CONFIGURATION); }
  @ConditionalOnProperty("a") static class OnA {}
  @ConditionalOnProperty("b") static class OnB {}
}
@Component @Conditional(All.class) class IfAll {}
class None extends NoneNestedConditions {
  None() { super(ConfigurationPhase.PARSE_CONFIGURATION); }
  @ConditionalOnProperty("a") static class OnA {}
  @ConditionalOnProperty("b") static class OnB {}
}
@Component @Conditional(None.class) class IfNone {}

class HasA extends SpringBootCondition {
  public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
    var message = ConditionMessage.forCondition("HasA");
    var outcome = context.getEnvironment().containsProperty("a")
        ? ConditionOutcome.match(message.found("property", "properties").items(ConditionMessage.Style.QUOTE, "a"))
        : ConditionOutcome.noMatch(message.didNotFind("property").atAll());
    System.out.println(outcome.getMessage());
    return outcome;
  }
}
@Configuration class Beans { @Bean @Conditional(HasA.class) String own() { return ""; } }
