// Web scopes on a plain context, with RequestAttributes of the program's own, inherited by a child thread.
import jakarta.annotation.PreDestroy;
import java.util.HashMap;
import java.util.Map;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Scope;
import org.springframework.web.context.request.AbstractRequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.support.WebApplicationContextUtils;

public class Main {
    static class Job extends AbstractRequestAttributes {
        final Map<String, Object> values = new HashMap<>();
        @Override public Object getAttribute(String name, int scope) { System.out.println("get " + name + " " + scope); return values.get(name); }
        @Override public void setAttribute(String name, Object value, int scope) { values.put(name, value); }
        @Override public void removeAttribute(String name, int scope) { values.remove(name); }
        @Override public String[] getAttributeNames(int scope) { return values.keySet().toArray(new String[0]); }
        @Override public void registerDestructionCallback(String name, Runnable callback, int scope) { registerRequestDestructionCallback(name, callback); }
        @Override public Object resolveReference(String key) { return null; }
        @Override public String getSessionId() { return "job"; }
        @Override public Object getSessionMutex() { System.out.println("mutex"); return this; }
        @Override protected void updateAccessedSessionAttributes() { System.out.println("updated"); }
    }

    @Scope("request") static class Work {
        @PreDestroy void done() { System.out.println("work done"); }
    }

    @Scope("session") static class Login {}

    public static void main(String[] args) throws Exception {
        var context = new AnnotationConfigApplicationContext();
        WebApplicationContextUtils.registerWebApplicationScopes(context.getBeanFactory());
        context.register(Work.class, Login.class);
        context.refresh();
        var job = new Job();
        RequestContextHolder.setRequestAttributes(job, true);
        Work work = context.getBean(Work.class);
        context.getBean(Login.class);
        Thread child = new Thread(() -> System.out.println(work == context.getBean(Work.class)));
        child.start();
        child.join();
        job.requestCompleted();
        RequestContextHolder.resetRequestAttributes();
        System.out.println(RequestContextHolder.getRequestAttributes());
    }
}
