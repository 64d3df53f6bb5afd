// Chain of responsibility assembled from an ordered list of beans.
package chain;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.util.StringUtils;

interface Rule { Optional<String> check(String input); }

class Checker {
    private final List<Rule> rules;

    Checker(List<Rule> rules) {
        this.rules = rules;
    }

    String verdict(String s) {
        return rules.stream().flatMap(r -> r.check(s).stream()).findFirst().orElse("accepted");
    }
}

@Configuration(proxyBeanMethods = false)
class Rules {

    private static Rule rule(Predicate<String> ok, String msg) {
        return s -> ok.test(s) ? Optional.empty() : Optional.of(msg);
    }

    @Bean @Order(30) Rule digit() {
        return rule(s -> s.chars().anyMatch(Character::isDigit), "needs a digit");
    }

    @Bean @Order(10) Rule blank() {
        return rule(StringUtils::hasText, "is blank");
    }

    @Bean @Order(20) Rule length(@Value("${min:8}") int min) {
        return rule(s -> s.length() >= min, "shorter than " + min);
    }

    @Bean Checker checker(List<Rule> rules) {
        return new Checker(rules);
    }
}

public class ChainDemo {

    public static void main(String[] args) {
        Checker c = new AnnotationConfigApplicationContext(Rules.class).getBean(Checker.class);
        Stream.of(" ", "abc", "longenough", "longenough1").forEach(s -> System.out.println("'" + s + "' " + c.verdict(s)));
    }
}
