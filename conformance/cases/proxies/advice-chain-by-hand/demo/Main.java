// AspectJ advice made without an aspect, the interceptors that it is adapted to, and an invocation run by hand.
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

import org.springframework.aop.aspectj.*;
import org.springframework.aop.framework.adapter.*;
import org.springframework.aop.interceptor.ExposeInvocationInterceptor;
public class Main {
    public static void main(String[] args) throws Throwable {
        AspectInstanceFactory instance = new SingletonAspectInstanceFactory(new Audit());
        AspectJExpressionPointcut pointcut = new AspectJExpressionPointcut();
        pointcut.setExpression("execution(* work())");
        ProxyFactory factory = new ProxyFactory(new Target());
        factory.addAdvice(ExposeInvocationInterceptor.INSTANCE);
        factory.addAdvisors(
            new DefaultPointcutAdvisor(pointcut, new AspectJMethodBeforeAdvice(Audit.class.getMethod("before"), pointcut, instance)),
            new DefaultPointcutAdvisor(pointcut, new AspectJAfterReturningAdvice(Audit.class.getMethod("after"), pointcut, instance)));
        Method work = Target.class.getMethod("work");
        List<Object> chain = factory.getInterceptorsAndDynamicInterceptionAdvice(work, Target.class);
        for (Object each : chain) System.out.println(each.getClass().getName());
        new ReflectiveMethodInvocation(null, new Target(), work, new Object[0], Target.class, chain) {}.proceed();

        AdvisorAdapterRegistry registry = GlobalAdvisorAdapterRegistry.getInstance();
        Advisor wrapped = registry.wrap((MethodBeforeAdvice) (method, arguments, target) -> {});
        System.out.println(wrapped.getClass().getSimpleName() + " " + registry.getInterceptors(wrapped)[0].getClass().getSimpleName());
        AdvisedSupport config = new AdvisedSupport();
        config.setTarget(new Target());
        AopProxy proxy = new DefaultAopProxyFactory().createAopProxy(config);
        System.out.println(proxy.getClass().getSimpleName());
        ((Target) proxy.getProxy()).work();
    }

    public static class Target { public void work() { System.out.println("work"); } }
    public static class Audit {
        public void before() { System.out.println("before"); }
        public void after() { System.out.println("after"); }
    }
}
