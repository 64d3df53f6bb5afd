// A custom Condition reads its annotation and the Environment.
package toggles;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Map;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.type.AnnotatedTypeMetadata;

@Retention(RetentionPolicy.RUNTIME)
@Conditional(OnFeature.class)
@interface Feature { String value(); }

class OnFeature implements Condition {

    @Override public boolean matches(ConditionContext context, AnnotatedTypeMetadata md) {
        String key = (String) md.getAnnotationAttributes(Feature.class.getName()).get("value");
        return context.getEnvironment().getProperty("feature." + key, Boolean.class, false);
    }
}

class Dictionary {

    String fix(String s) {
        return s.replace("teh", "the");
    }
}

class Shouter {

    String shout(String s) {
        return s.toUpperCase();
    }
}

class Editor {
    @Autowired Optional<Dictionary> dictionary;
    @Autowired(required = false) Shouter shouter;

    String edit(String s) {
        String r = dictionary.map(d -> d.fix(s)).orElse(s);
        return shouter == null ? r : shouter.shout(r);
    }
}

@Configuration
public class Toggles {

    @Bean @Feature("spelling") Dictionary dictionary() {
        return new Dictionary();
    }

    @Bean @Feature("caps") Shouter shouter() {
        return new Shouter();
    }

    @Bean Editor editor() {
        return new Editor();
    }

    public static void main(String[] args) {
        var ctx = new AnnotationConfigApplicationContext();
        ctx.getEnvironment().getPropertySources().addFirst(new MapPropertySource("flags", Map.of("feature.spelling", "on")));
        ctx.register(Toggles.class);
        ctx.refresh();
        System.out.println(ctx.getBean(Editor.class).edit("mind teh gap"));
    }
}
