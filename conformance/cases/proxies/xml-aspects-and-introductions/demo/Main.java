// XML aspects with order, bound arguments, declare-parents and aspectj-autoproxy together, and a method that is not there.
package demo;

import org.aspectj.lang.*;
import org.aspectj.lang.annotation.*;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Main {
    public static void main(String[] args) {
        var context = new ClassPathXmlApplicationContext("beans.xml");
        Disc disc = context.getBean(Disc.class);
        System.out.println(disc.play(3));
        ((Encore) disc).again();
        context.close();
        new ClassPathXmlApplicationContext("broken.xml");
    }

    public static class Disc { public String play(int track) { return "track " + track; } }
    public interface Encore { void again(); }
    public static class Bow implements Encore { public void again() { System.out.println("encore"); } }
    public static class Audience {
        public void seats() { System.out.println("seats"); }
        public void count(JoinPoint point, int number) { System.out.println(point.getSignature().getName() + " " + number); }
        public void clap(String result) { System.out.println("clap for " + result); }
        public void leave() { System.out.println("leave"); }
        public Object watch(ProceedingJoinPoint call) throws Throwable {
            System.out.println("lights off");
            try { return call.proceed(); } finally { System.out.println("lights on"); }
        }
    }
    @Aspect public static class Critic { @Before("execution(* play(..))") public void notes() { System.out.println("notes"); } }
}
