// A context that is itself a bean is named and refreshed by its owner; JSR-330 scoping on a context.
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Jsr330ScopeMetadataResolver;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Main {
    public static class Tool {}

    @jakarta.inject.Singleton static class Shared {}

    public static void main(String[] args) {
        var outer = new ClassPathXmlApplicationContext("outer.xml");
        ApplicationContext inner = outer.getBean("module", ApplicationContext.class);
        System.out.println(inner.getId() + " / " + inner.getDisplayName() + " / " + inner.containsBean("tool"));
        outer.close();

        var context = new AnnotationConfigApplicationContext();
        context.setScopeMetadataResolver(new Jsr330ScopeMetadataResolver());
        context.register(Tool.class, Shared.class);
        context.refresh();
        System.out.println(context.isPrototype("main.Tool") + " " + context.isSingleton("main.Shared"));
    }
}
