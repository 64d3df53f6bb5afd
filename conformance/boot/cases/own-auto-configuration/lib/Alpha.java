package lib;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;

@AutoConfiguration(after = Gamma.class) public class Alpha {
  public Alpha() { System.out.println("Alpha"); }
  @Bean @ConditionalOnMissingBean StringBuilder fallback() { return new StringBuilder(); }
  @Bean @ConditionalOnBean(Gamma.class) String text(StringBuilder builder) { return builder.toString(); }
}
