// CustomScopeConfigurer with a scope object, a class name and Spring's request scope; destroyScopedBean; a scope that is not registered.
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Main {
    public static class TenantScope implements org.springframework.beans.factory.config.Scope {
        static String tenant = "acme";
        final Map<String, Object> beans = new ConcurrentHashMap<>();
        final Map<String, Runnable> callbacks = new HashMap<>();
        @Override public Object get(String name, ObjectFactory<?> factory) {
            if (!beans.containsKey(tenant + name)) beans.put(tenant + name, factory.getObject());
            return beans.get(tenant + name);
        }
        @Override public Object remove(String name) { callbacks.remove(tenant + name); return beans.remove(tenant + name); }
        @Override public void registerDestructionCallback(String name, Runnable callback) { callbacks.put(tenant + name, callback); }
        @Override public Object resolveContextualObject(String key) { return key.equals("tenant") ? tenant : null; }
        @Override public String getConversationId() { System.out.println("asked for its id"); return tenant; }
    }

    public static class Quota {
        final String owner;
        public Quota(String owner) { this.owner = owner; System.out.println("quota for " + owner); }
        void release() { System.out.println("released " + owner); }
    }

    public static void main(String[] args) throws Exception {
        var context = new ClassPathXmlApplicationContext("beans.xml");
        System.out.println(context.getBean("quota") == context.getBean("quota"));
        TenantScope.tenant = "bolt";
        context.getBean("quota");
        context.getBeanFactory().destroyScopedBean("quota");
        ((TenantScope) context.getBeanFactory().getRegisteredScope("tenant")).callbacks.values().forEach(Runnable::run);
        Object mine = context.getBean("buffer");
        Thread other = new Thread(() -> System.out.println(mine == context.getBean("buffer")));
        other.start();
        other.join();
        System.out.println(context.getBeanFactory().getRegisteredScope("thread").getConversationId());
        try {
            context.getBean("form");
        } catch (RuntimeException e) {
            System.out.println(e.getClass().getSimpleName());
        }
        context.getBean("cart");
    }
}
