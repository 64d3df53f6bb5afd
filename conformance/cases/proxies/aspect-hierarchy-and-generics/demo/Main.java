// An aspect that inherits advice and overrides a pointcut, needs an advised bean, and advises generic and varargs methods.
package demo;

import java.lang.annotation.*;
import java.lang.reflect.*;
import java.util.*;
import org.aspectj.lang.*;
import org.aspectj.lang.annotation.*;
import org.aspectj.lang.reflect.MethodSignature;
import org.springframework.aop.framework.*;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.*;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.stereotype.*;

public class Main {
    public static void main(String[] args) {
        var context = new AnnotationConfigApplicationContext(Config.class);
        Users users = context.getBean(Users.class);
        users.save(new User("ada"));
        System.out.println(users.findAll().size() + " " + users.names("x", "y") + " " + users.rate(1.5, 'c', 3L));
        try { users.delete(9); } catch (Exception e) { System.out.println(e); }
        context.close();
    }
}

record User(String name) {}
interface Repository<T> { T save(T item); List<T> findAll(); }
interface Users extends Repository<User> {
    List<String> names(String... prefixes);
    double rate(double base, char grade, long years);
    void delete(int id) throws java.io.IOException;
}
abstract class InMemory<T> implements Repository<T> {
    final List<T> items = new ArrayList<>();
    public List<T> findAll() { return items; }
}
@Component class UserStore extends InMemory<User> implements Users {
    @Autowired Journal journal;
    public User save(User user) { items.add(user); return user; }
    public List<String> names(String... prefixes) { return List.of(prefixes); }
    public double rate(double base, char grade, long years) { return base * years; }
    public void delete(int id) throws java.io.IOException { throw new java.io.FileNotFoundException("user " + id); }
}
@Component class Journal { public void write(String line) { System.out.println("journal: " + line); } }

abstract class Tracing {
    @Pointcut public abstract void scope();
    @Before("scope()") public void enter(JoinPoint point) { System.out.println("enter " + point + " " + point.getArgs().length); }
}

@Aspect @Component
class StoreTracing extends Tracing {
    @Autowired Journal journal;
    @Override @Pointcut("execution(* demo.Repository+.*(..))") public void scope() {}
    @Before("execution(* demo.Repository.save(*)) && args(user)") void saving(User user) { journal.write("saving " + user); }
    @AfterReturning(pointcut = "scope()", returning = "names") void texts(List<String> names) { System.out.println("texts " + names); }
    @AfterReturning(pointcut = "scope()", returning = "all") void any(List<?> all) { System.out.println("list " + all); }
    @Around(value = "execution(double *(..)) && args(base, grade, years)", argNames = "call,base,grade,years")
    Object doubled(ProceedingJoinPoint call, double base, char grade, long years) throws Throwable {
        System.out.println(base + " " + grade + " " + years + " " + Arrays.toString(((MethodSignature) call.getSignature()).getParameterNames()));
        return (double) call.proceed(new Object[] {base * 2, grade, 4}) + 1;
    }
    @AfterThrowing(pointcut = "scope()", throwing = "e") void translate(java.io.IOException e) { throw new IllegalStateException("translated", e); }
    @After("within(demo.Journal)") void written() { System.out.println("written"); }
}

@Configuration @ComponentScan @EnableAspectJAutoProxy class Config {}
