// What the aop namespace and ProxyFactoryBean say of common mistakes.
package demo;

import org.aspectj.lang.ProceedingJoinPoint;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Main {
    public static void main(String[] args) {
        for (String name : "no-pointcut no-ref unknown-ref advisor-without-pointcut wrong-order proceeding returning not-advice not-interceptor no-target".split(" ")) {
            try {
                new ClassPathXmlApplicationContext(name + ".xml").getBean("work", Work.class).run();
            } catch (RuntimeException e) {
                for (Throwable link = e; link != null; link = link.getCause()) System.out.println(link);
            }
        }
    }

    public static class Work { public void run() { System.out.println("ran"); } }
    public static class Log {
        public void plain() {}
        public void proceeding(ProceedingJoinPoint call) {}
        public void result(Object value) {}
        @Override public String toString() { return "log"; }
    }
}
