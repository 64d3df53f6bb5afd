// A home-made @Enable annotation backed by an ImportSelector.
package audit;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportSelector;
import org.springframework.core.annotation.AnnotationAttributes;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

@Retention(RetentionPolicy.RUNTIME)
@Import(AuditSelector.class)
@interface EnableAudit { boolean verbose() default false; }

interface Auditor { void audit(String action); }

class AuditSelector implements ImportSelector {

    @Override public String[] selectImports(AnnotationMetadata metadata) {
        var attrs = AnnotationAttributes.fromMap(metadata.getAnnotationAttributes(EnableAudit.class.getName()));
        System.out.println("selecting for " + ClassUtils.getShortName(metadata.getClassName()));
        return new String[] {(attrs.getBoolean("verbose") ? Verbose.class : Brief.class).getName()};
    }
}

@Configuration
class Verbose {

    @Bean Auditor auditor() {
        return a -> System.out.println("AUDIT: " + StringUtils.capitalize(a) + " was performed");
    }
}

@Configuration
class Brief {

    @Bean Auditor auditor() {
        return a -> System.out.println(a.charAt(0));
    }
}

@Configuration
@EnableAudit(verbose = true)
public class AuditDemo {

    public static void main(String[] args) {
        try (var ctx = new AnnotationConfigApplicationContext(AuditDemo.class)) {
            List.of("login", "export").forEach(ctx.getBean(Auditor.class)::audit);
            System.out.println(ctx.getBeanNamesForType(Brief.class).length);
        }
    }
}
