// Programmatic registration with the BeanRegistrar of Spring 7.
package modern;

import org.springframework.beans.factory.BeanRegistrar;
import org.springframework.beans.factory.BeanRegistry;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;

record Alphabet(String letters) {}

class Encoder {
    private final Alphabet alphabet;

    Encoder(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    String encode(int n) {
        StringBuilder sb = new StringBuilder();
        int base = alphabet.letters().length();
        do {
            sb.insert(0, alphabet.letters().charAt(n % base));
            n /= base;
        } while (n > 0);
        return sb.toString();
    }
}

class LinkBeans implements BeanRegistrar {

    @Override public void register(BeanRegistry registry, Environment env) {
        String letters = env.matchesProfiles("binary") ? "01" : "abcdefghjk";
        registry.registerBean("alphabet", Alphabet.class, spec -> spec.supplier(c -> new Alphabet(letters)));
        registry.registerBean("encoder", Encoder.class, spec -> spec.prototype().supplier(c -> new Encoder(c.bean(Alphabet.class))));
    }
}

@Configuration
@Import(LinkBeans.class)
public class Shortener {

    public static void main(String[] args) {
        var ctx = new AnnotationConfigApplicationContext(Shortener.class);
        System.out.println(ctx.getBean(Encoder.class).encode(90417));
        System.out.println(ctx.getBean("encoder") == ctx.getBean("encoder"));
    }
}
