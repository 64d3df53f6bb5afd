// Hand-written static, dynamic, composed, control-flow and annotation pointcuts, a mixin, and changing a proxy through Advised.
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

import org.springframework.aop.support.annotation.AnnotationMatchingPointcut;
public class Main {
    static final MethodInterceptor LOUD = call -> { System.out.println(">> " + call.getMethod().getName()); return call.proceed(); };

    public static void main(String[] args) {
        play("static", new StaticMethodMatcherPointcut() {
            public boolean matches(Method method, Class<?> type) { return method.getName().equals("sing"); }
            @Override public ClassFilter getClassFilter() { return type -> type == Guitarist.class; }
        });
        play("dynamic", new DynamicMethodMatcherPointcut() {
            @Override public boolean matches(Method method, Class<?> type) { return method.getName().equals("rest"); }
            public boolean matches(Method method, Class<?> type, Object... args) { System.out.println("check " + args[0]); return (Integer) args[0] > 1; }
        });
        NameMatchMethodPointcut names = new NameMatchMethodPointcut().addMethodName("sing").addMethodName("tal*");
        play("composed", new ComposablePointcut(ClassFilter.TRUE, names).intersection(AnnotationMatchingPointcut.forMethodAnnotation(Loud.class)));
        play("union", Pointcuts.union(AnnotationMatchingPointcut.forMethodAnnotation(Loud.class), names));
        play("flow", new ControlFlowPointcut(Main.class, "encore"));

        ProxyFactory factory = new ProxyFactory(new Guitarist());
        factory.addAdvisor(new DefaultIntroductionAdvisor(new LockMixin()));
        factory.setProxyTargetClass(true);
        Guitarist guitarist = (Guitarist) factory.getProxy();
        ((Lockable) guitarist).lock();
        try { guitarist.sing(); } catch (IllegalStateException e) { System.out.println(e.getMessage()); }
        Advised advised = (Advised) guitarist;
        advised.addAdvice(0, LOUD);
        guitarist.talk();
        System.out.println(advised.removeAdvice(LOUD) + " " + Arrays.toString(advised.getProxiedInterfaces()));
        factory.setFrozen(true);
        try { advised.addAdvice(LOUD); } catch (AopConfigException e) { System.out.println(e.getMessage()); }
        Lockable stub = ProxyFactory.getProxy(Lockable.class, (MethodInterceptor) call -> { System.out.println("stub " + call.getThis()); return null; });
        stub.lock();
        System.out.println(Arrays.toString(stub.getClass().getInterfaces()));
        System.out.println(Arrays.toString(guitarist.getClass().getInterfaces()));
    }

    static void play(String title, Pointcut pointcut) {
        ProxyFactory factory = new ProxyFactory();
        factory.setTarget(new Guitarist());
        factory.addAdvisor(new DefaultPointcutAdvisor(pointcut, LOUD));
        Guitarist guitarist = (Guitarist) factory.getProxy();
        System.out.println("-- " + title + " " + guitarist.getClass().getName());
        guitarist.sing(); guitarist.rest(1); guitarist.rest(2);
        encore(guitarist);
    }

    static void encore(Guitarist guitarist) { guitarist.talk(); }
}

@Retention(RetentionPolicy.RUNTIME) @interface Loud {}
class Guitarist {
    public void sing() { System.out.println("sing"); }
    @Loud public void talk() { System.out.println("talk"); }
    public void rest(int bars) { System.out.println("rest"); }
}
interface Lockable { void lock(); }
class LockMixin extends DelegatingIntroductionInterceptor implements Lockable {
    private boolean locked;
    public void lock() { locked = true; }
    @Override public Object invoke(MethodInvocation call) throws Throwable {
        if (locked && call.getMethod().getName().equals("sing")) throw new IllegalStateException("locked");
        return super.invoke(call);
    }
}
