// Request, session and application beans in an AnnotationConfigWebApplicationContext, over two requests of one session.
import jakarta.annotation.PreDestroy;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.HttpSessionBindingListener;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Scope;
import org.springframework.web.context.ServletContextAware;
import org.springframework.web.context.annotation.ApplicationScope;
import org.springframework.web.context.annotation.RequestScope;
import org.springframework.web.context.annotation.SessionScope;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;

public class Main {
    @RequestScope static class Trace implements DisposableBean {
        static int count;
        final int id = ++count;
        public int id() { return id; }
        @Override public void destroy() { System.out.println("trace " + id + " ends"); }
    }

    @SessionScope static class Cart {
        final List<String> items = new ArrayList<>();
        public List<String> add(String item) { items.add(item); return items; }
        @PreDestroy void abandon() { System.out.println("abandoned " + items); }
    }

    @ApplicationScope static class Hits {
        int count;
        public int next() { return ++count; }
    }

    @Scope("request") static class Page {
        @Value("#{request.getAttribute('user')}") String user;
    }

    static class Shop implements ServletContextAware {
        @Autowired Trace trace;
        @Autowired Cart cart;
        @Autowired Hits hits;
        @Autowired ObjectFactory<Page> page;
        @Autowired HttpServletRequest request;
        @Override public void setServletContext(ServletContext context) { System.out.println("has a servlet context"); }
        void buy(String item) { System.out.println(trace.id() + " " + trace.id() + " " + cart.add(item) + " " + hits.next() + " " + page.getObject().user + " " + request); }
    }

    static <T> T fake(Class<T> type, Map<String, Object> attributes, Object session) {
        return type.cast(Proxy.newProxyInstance(Main.class.getClassLoader(), new Class<?>[] {type}, (proxy, method, args) -> switch (method.getName()) {
            case "getAttribute" -> attributes.get(args[0]);
            case "setAttribute" -> attributes.put((String) args[0], args[1]);
            case "getAttributeNames" -> Collections.enumeration(attributes.keySet());
            case "getInitParameterNames" -> Collections.emptyEnumeration();
            case "getSession" -> session;
            case "hashCode" -> 1;
            default -> null;
        }));
    }

    public static void main(String[] args) {
        var context = new AnnotationConfigWebApplicationContext();
        context.setServletContext(fake(ServletContext.class, new HashMap<>(), null));
        context.register(Trace.class, Cart.class, Hits.class, Page.class, Shop.class);
        context.refresh();
        System.out.println(context.getDisplayName() + " " + Arrays.toString(context.getBeanFactory().getRegisteredScopeNames()));
        context.getEnvironment().getPropertySources().forEach(source -> System.out.println(source.getName()));
        Map<String, Object> session = new HashMap<>();
        for (String item : List.of("tea", "jam")) {
            var attributes = new ServletRequestAttributes(
                fake(HttpServletRequest.class, new HashMap<>(Map.of("user", "kim")), fake(HttpSession.class, session, null)));
            RequestContextHolder.setRequestAttributes(attributes);
            context.getBean(Shop.class).buy(item);
            System.out.println(new TreeSet<>(List.of(attributes.getAttributeNames(RequestAttributes.SCOPE_REQUEST))));
            attributes.requestCompleted();
        }
        System.out.println(new TreeSet<>(session.keySet()));
        for (Object value : session.values()) if (value instanceof HttpSessionBindingListener listener) listener.valueUnbound(null);
        context.getBean(Shop.class).buy("late");
    }
}
