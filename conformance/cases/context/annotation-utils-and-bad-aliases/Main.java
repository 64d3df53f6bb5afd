// AnnotationUtils against AnnotatedElementUtils, repeatable and inherited annotations, and misdeclared aliases.
import java.lang.annotation.*;
import java.util.*;
import org.springframework.core.annotation.*;
import org.springframework.core.type.AnnotationMetadata;

public class Main {
    enum Mode { FAST, SAFE }
    @Retention(RetentionPolicy.RUNTIME) @Inherited
    @interface Route {
        @AliasFor("path") String[] value() default {};
        @AliasFor("value") String[] path() default {};
        Mode mode() default Mode.FAST;
        Class<?> handler() default Object.class;
        long timeout() default 5;
        Tag tag() default @Tag("none");
    }
    @Retention(RetentionPolicy.RUNTIME) @Route(mode = Mode.SAFE)
    @interface Get {
        @AliasFor(annotation = Route.class, attribute = "path") String url() default "";
        @AliasFor(annotation = Route.class, attribute = "value") String uri() default "";
    }
    @Retention(RetentionPolicy.RUNTIME) @Repeatable(Tags.class) @interface Tag { String value(); }
    @Retention(RetentionPolicy.RUNTIME) @interface Tags { Tag[] value(); }

    interface Api<T> { @Get(uri = "/api") void call(T input); }
    @Route("/base") @Tag("a") @Tag("b") static class Base {}
    @Tag("c") static class Impl extends Base implements Api<String> { public void call(String input) {} }

    @Retention(RetentionPolicy.RUNTIME) @interface Absent { @AliasFor("other") String value() default ""; }
    @Retention(RetentionPolicy.RUNTIME) @interface Unrelated { @AliasFor(annotation = Tag.class) String value() default ""; }
    @Retention(RetentionPolicy.RUNTIME) @interface Types { @AliasFor("b") String a() default ""; @AliasFor("a") int b() default 0; }
    @Retention(RetentionPolicy.RUNTIME) @interface Defaults { @AliasFor("b") String a() default "x"; @AliasFor("a") String b() default "y"; }
    @Retention(RetentionPolicy.RUNTIME) @interface Itself { @AliasFor String a() default ""; }
    @Absent static class A {}
    @Unrelated static class B {}
    @Types static class C {}
    @Defaults static class D {}
    @Itself static class E {}
    @Route(value = "/one", path = "/two") static class F {}

    public static void main(String[] args) throws Exception {
        var call = Impl.class.getMethod("call", String.class);
        System.out.println(Arrays.toString(AnnotationUtils.findAnnotation(call, Route.class).path()));
        System.out.println(Arrays.toString(AnnotatedElementUtils.findMergedAnnotation(call, Route.class).path()));
        System.out.println(AnnotatedElementUtils.getMergedAnnotation(call, Route.class) + " " + AnnotationUtils.findAnnotation(call, Get.class).url());
        System.out.println(AnnotatedElementUtils.findMergedAnnotation(call, Route.class));
        System.out.println(AnnotatedElementUtils.findMergedAnnotationAttributes(call, Route.class, true, true));
        System.out.println(AnnotationUtils.findAnnotationDeclaringClass(Route.class, Impl.class) + " " + AnnotationUtils.isAnnotationDeclaredLocally(Route.class, Impl.class));
        for (Tag tag : AnnotatedElementUtils.findMergedRepeatableAnnotations(Impl.class, Tag.class)) System.out.println(AnnotationUtils.getValue(tag));

        AnnotationMetadata metadata = AnnotationMetadata.introspect(Impl.class);
        AnnotationAttributes route = AnnotationAttributes.fromMap(metadata.getAnnotationAttributes(Route.class.getName()));
        System.out.println(metadata.getAnnotationTypes() + " " + route.keySet() + " " + route.getStringArray("path")[0]);
        System.out.println(route.getEnum("mode") + " " + route.getClass("handler") + " " + route.getNumber("timeout") + " " + route.getAnnotation("tag").getString("value"));
        System.out.println(metadata.getAllAnnotationAttributes(Tag.class.getName()));
        for (String name : List.of("missing", "mode")) {
            try { route.getString(name); } catch (IllegalArgumentException e) { System.out.println(e.getMessage()); }
        }

        for (Class<?> type : List.of(A.class, B.class, C.class, D.class, E.class, F.class)) {
            try { MergedAnnotations.from(type).get(Route.class); } catch (AnnotationConfigurationException e) { System.out.println(e.getMessage()); }
        }
    }
}
