// An @Enable annotation in the manner of Spring's own: an infrastructure advisor, AutoProxyRegistrar, and a cycle through the advised beans.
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

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Component;
public class Main {
    public static void main(String[] args) {
        var context = new AnnotationConfigApplicationContext(Config.class);
        Left left = context.getBean(Left.class);
        left.go();
        System.out.println(context.getBean(Right.class).left == left);
        System.out.println(context.getBean("org.springframework.aop.config.internalAutoProxyCreator").getClass().getSimpleName());
    }
}

@Retention(RetentionPolicy.RUNTIME) @interface Locked { String value(); }

@Retention(RetentionPolicy.RUNTIME) @Import({AutoProxyRegistrar.class, LockConfiguration.class})
@interface EnableLocks { AdviceMode mode() default AdviceMode.PROXY; boolean proxyTargetClass() default false; }

class LockAdvisor extends AbstractBeanFactoryPointcutAdvisor {
    private final Pointcut pointcut = new StaticMethodMatcherPointcut() {
        public boolean matches(Method method, Class<?> type) {
            return AnnotatedElementUtils.hasAnnotation(AopUtils.getMostSpecificMethod(method, type), Locked.class);
        }
    };
    public Pointcut getPointcut() { return pointcut; }
}

@Configuration(proxyBeanMethods = false) @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
class LockConfiguration {
    @Bean @Role(BeanDefinition.ROLE_INFRASTRUCTURE) LockAdvisor lockAdvisor() {
        LockAdvisor advisor = new LockAdvisor();
        advisor.setAdviceBeanName("lockInterceptor");
        return advisor;
    }
    @Bean MethodInterceptor lockInterceptor() {
        return call -> {
            ProxyMethodInvocation own = (ProxyMethodInvocation) call;
            own.setUserAttribute("lock", call.getMethod().getAnnotation(Locked.class).value());
            System.out.println("lock " + own.getUserAttribute("lock") + " " + AopProxyUtils.ultimateTargetClass(call.getThis()).getSimpleName());
            own.invocableClone().proceed();
            return call.proceed();
        };
    }
    @Bean Advisor ignored() { return new DefaultPointcutAdvisor((MethodBeforeAdvice) (method, args, target) -> System.out.println("never")); }
}

@Component class Left { @Autowired Right right; @Locked("left") public void go() { System.out.println("go " + (right != null)); } }
@Component class Right { @Autowired Left left; }
@Configuration @EnableLocks(proxyTargetClass = true) @Import({Left.class, Right.class}) class Config {}
