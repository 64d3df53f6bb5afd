// DefaultAdvisorAutoProxyCreator with advisor beans of several kinds, beside a creator and an advising processor of the program's own.
package demo;

import java.lang.annotation.*;
import java.lang.reflect.Method;
import java.util.*;
import org.aopalliance.intercept.*;
import org.springframework.aop.*;
import org.springframework.aop.framework.*;
import org.springframework.aop.support.*;
import org.springframework.context.annotation.*;
import org.springframework.context.support.ClassPathXmlApplicationContext;

import org.aopalliance.aop.Advice;
import org.springframework.aop.aspectj.AspectJExpressionPointcutAdvisor;
import org.springframework.aop.framework.autoproxy.*;
import org.springframework.aop.support.annotation.AnnotationMatchingPointcut;
public class Main {
    public static void main(String[] args) {
        var context = new AnnotationConfigApplicationContext(Config.class);
        Orders orders = context.getBean(Orders.class);
        orders.place("tea");
        System.out.println(orders.getClass().getName() + " " + AopProxyUtils.ultimateTargetClass(orders).getName());
        System.out.println(AopUtils.isAopProxy(AopProxyUtils.getSingletonTarget(orders)));
    }

    static MethodInterceptor saying(String word) { return call -> { System.out.println(word); return call.proceed(); }; }
}

@Retention(RetentionPolicy.RUNTIME) @interface Logged {}
class Orders { @Logged public void place(String item) { System.out.println("placed " + item); } }

class LoggedAdvisor extends AbstractPointcutAdvisor {
    public Pointcut getPointcut() { return new AnnotationMatchingPointcut(null, Logged.class, true); }
    public Advice getAdvice() { return Main.saying("logged"); }
    @Override public int getOrder() { return 1; }
}

class Scanner extends AbstractAutoProxyCreator {
    @Override protected Object[] getAdvicesAndAdvisorsForBean(Class<?> type, String name, TargetSource source) {
        return name.equals("orders") ? new Object[] {Main.saying("scanner")} : DO_NOT_PROXY;
    }
}

class Advising extends AbstractBeanFactoryAwareAdvisingPostProcessor {
    Advising() {
        this.advisor = new DefaultPointcutAdvisor(AnnotationMatchingPointcut.forMethodAnnotation(Logged.class), Main.saying("advising"));
        setBeforeExistingAdvisors(true);
    }
}

@Configuration
class Config {
    @Bean static DefaultAdvisorAutoProxyCreator creator() { return new DefaultAdvisorAutoProxyCreator(); }
    @Bean static Scanner scanner() { Scanner scanner = new Scanner(); scanner.setProxyTargetClass(true); return scanner; }
    @Bean static Advising advising() { return new Advising(); }
    @Bean Orders orders() { return new Orders(); }
    @Bean Advisor expression() {
        var advisor = new AspectJExpressionPointcutAdvisor();
        advisor.setExpression("execution(* demo.Orders.*(String))");
        advisor.setAdvice(Main.saying("expression"));
        advisor.setOrder(2);
        return advisor;
    }
    @Bean LoggedAdvisor logged() { return new LoggedAdvisor(); }
}
