// Proxy pattern: a post-processor wraps a bean in a JDK dynamic proxy.
package wrap;

import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

interface Ledger {
    void deposit(long cents);
    long balance();
}

class SimpleLedger implements Ledger {
    private long cents;

    public void deposit(long amount) {
        cents += amount;
    }

    public long balance() {
        return cents;
    }
}

class CallCounter implements BeanPostProcessor {
    final Map<String, Integer> calls = new TreeMap<>();

    @Override public Object postProcessAfterInitialization(Object bean, String name) {
        if (!(bean instanceof Ledger)) return bean;
        return Proxy.newProxyInstance(bean.getClass().getClassLoader(), bean.getClass().getInterfaces(), (proxy, method, params) -> {
            calls.merge(name + "." + method.getName(), 1, Integer::sum);
            return method.invoke(bean, params);
        });
    }
}

@Configuration
public class Counting {

    @Bean static CallCounter counter() {
        return new CallCounter();
    }

    @Bean Ledger ledger() {
        return new SimpleLedger();
    }

    public static void main(String[] args) {
        var ctx = new AnnotationConfigApplicationContext(Counting.class);
        Ledger l = ctx.getBean(Ledger.class);
        l.deposit(250);
        l.deposit(199);
        System.out.println(BigDecimal.valueOf(l.balance(), 2));
        System.out.println(ctx.getBean(CallCounter.class).calls);
        System.out.println(l instanceof SimpleLedger);
    }
}
