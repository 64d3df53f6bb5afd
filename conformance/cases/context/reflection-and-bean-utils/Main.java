// ReflectionUtils, BeanUtils, DirectFieldAccessor, ResolvableType and MethodParameter, called directly.
import java.beans.PropertyDescriptor;
import java.lang.reflect.*;
import java.util.*;
import org.springframework.beans.*;
import org.springframework.core.*;
import org.springframework.util.ReflectionUtils;

public class Main {
    interface Store<K, V> { V find(K key); }
    static abstract class Base<V> implements Store<Long, V> { protected List<V> cache; }
    static class Names extends Base<String> {
        private Map<Integer, List<String>> index;
        public String find(Long key) { return "name" + key; }
        private void fail() throws Exception { throw new Exception("checked"); }
    }
    public static class Person {
        private String name = "Ann";
        private int age = 3;
        private List<String> tags = List.of("t");
        public String getName() { return name; }
        public void setName(String name) { this.name = name; }
        public int getAge() { return age; }
        public void setAge(int age) { this.age = age; }
        public List<String> getTags() { return tags; }
    }
    public static class View {
        String name;
        Integer age;
        List<Integer> tags;
        public void setName(String name) { this.name = name; }
        public void setAge(Integer age) { this.age = age; }
        public void setTags(List<Integer> tags) { this.tags = tags; }
        public String toString() { return name + " " + age + " " + tags; }
    }

    static void attempt(Runnable action) {
        try { action.run(); } catch (RuntimeException e) { System.out.println(e + " / " + e.getCause()); }
    }

    public static void main(String[] args) throws Exception {
        ReflectionUtils.doWithFields(Names.class, field -> System.out.println(field.getName() + ": " + ResolvableType.forField(field, Names.class)));
        Field index = ReflectionUtils.findField(Names.class, "index");
        ResolvableType type = ResolvableType.forField(index);
        System.out.println(type.asMap().getGeneric(1) + " " + type.resolveGeneric(1, 0) + " " + type.getNested(3) + " " + type.getRawClass() + " " + type.getGeneric(5));
        System.out.println(Arrays.toString(GenericTypeResolver.resolveTypeArguments(Names.class, Store.class)) + " " + GenericTypeResolver.resolveTypeArgument(Names.class, Base.class));
        attempt(() -> GenericTypeResolver.resolveTypeArgument(Names.class, Store.class));
        attempt(() -> ResolvableType.forClassWithGenerics(List.class, String.class, String.class));
        ResolvableType wanted = ResolvableType.forType(new ParameterizedTypeReference<Store<Long, String>>() {});
        System.out.println(wanted + " " + wanted.isAssignableFrom(Names.class) + " " + ResolvableType.forClassWithGenerics(List.class, String.class).getType().getTypeName());

        Method find = ReflectionUtils.findMethod(Names.class, "find", Long.class);
        MethodParameter key = new MethodParameter(find, 0);
        System.out.println(key + " " + key.getParameterType() + " " + new MethodParameter(find, -1).getParameterType() + " " + key.equals(MethodParameter.forExecutable(find, 0)));
        attempt(() -> ReflectionUtils.getField(index, new Names()));
        Method fail = ReflectionUtils.findMethod(Names.class, "fail");
        ReflectionUtils.makeAccessible(fail);
        attempt(() -> ReflectionUtils.invokeMethod(fail, new Names()));

        Person person = BeanUtils.instantiateClass(Person.class);
        for (PropertyDescriptor each : BeanUtils.getPropertyDescriptors(Person.class))
            System.out.println(each.getName() + " " + each.getPropertyType().getSimpleName() + " " + (each.getWriteMethod() != null));
        View all = new View(), some = new View();
        BeanUtils.copyProperties(person, all);
        BeanUtils.copyProperties(person, some, "age");
        System.out.println(all + ", " + some);
        attempt(() -> BeanUtils.instantiateClass(Store.class));

        ConfigurablePropertyAccessor fields = PropertyAccessorFactory.forDirectFieldAccess(all);
        fields.setPropertyValue("age", "41");
        fields.setPropertyValue("tags", List.of("1", "2"));
        System.out.println(all + " " + fields.getPropertyValue("tags[1]").getClass() + " " + fields.isReadableProperty("name"));
        attempt(() -> fields.setPropertyValue("nam", "x"));
    }
}
