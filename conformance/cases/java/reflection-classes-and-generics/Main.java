// Class objects: names, kinds, members, generic types, records, and loading by name.
import java.lang.reflect.*;
import java.util.*;

public class Main {
    static class Lazy { static { System.out.println("Lazy initialised"); } }
    sealed interface Shape permits Dot, Line {}
    record Dot(int x, List<String> tags) implements Shape {}
    record Line() implements Shape {}
    enum Level { LOW, HIGH }
    class Inner { Inner(int size) {} }

    public abstract static class Repo<K extends Comparable<K>, V> implements Iterable<V> {
        public static final int LIMIT = 3;
        protected Map<String, ? extends Number> index;
        List<? super V>[] pages;
        public Repo(K first, String... more) throws IllegalStateException {}
        public abstract <T extends Number & Runnable> List<T> find(K key, int[] ids, T... rest) throws Exception;
    }

    abstract static class Names extends Repo<String, List<Integer>> {
        Names() { super(""); }
    }

    public static void main(String[] args) throws Exception {
        class Local {}
        Object anonymous = new Object() {};
        for (Class<?> c : new Class<?>[] {Repo.class, Local.class, anonymous.getClass(), Inner.class, int.class, String[][].class, Level.class, Dot.class, Map.Entry.class}) {
            System.out.println(c + "|" + c.getName() + "|" + c.getSimpleName() + "|" + c.getCanonicalName() + "|" + c.getTypeName() + "|" + c.descriptorString() + "|" + c.toGenericString());
            System.out.println(c.getModifiers() + " " + c.isMemberClass() + " " + c.isLocalClass() + " " + c.isAnonymousClass() + " " + c.isArray() + " " + c.isEnum() + " " + c.isRecord()
                    + " " + c.getDeclaringClass() + " " + c.getEnclosingClass() + " " + c.getSuperclass() + " " + c.getPackage() + " " + (c.getClassLoader() == null));
        }
        ParameterizedType parent = (ParameterizedType) Names.class.getGenericSuperclass();
        Method find = Repo.class.getMethod("find", Comparable.class, int[].class, Number[].class);
        WildcardType wildcard = (WildcardType) ((ParameterizedType) Repo.class.getDeclaredField("index").getGenericType()).getActualTypeArguments()[1];
        show(() -> parent, parent::getRawType, parent::getOwnerType, parent::getActualTypeArguments, wildcard::getUpperBounds, wildcard::getLowerBounds,
                () -> ((GenericArrayType) Repo.class.getDeclaredField("pages").getGenericType()).getGenericComponentType(),
                Repo.class::getTypeParameters, () -> Repo.class.getTypeParameters()[0].getBounds(), Repo.class::getGenericInterfaces,
                () -> find, find::toGenericString, find::getParameters, find::getGenericParameterTypes, find::getExceptionTypes, find::getModifiers,
                () -> find.getParameters()[2].getName() + " " + find.getParameters()[2].isVarArgs() + " " + find.getParameters()[1].getType(),
                Repo.class::getConstructors, () -> Repo.class.getConstructors()[0].toGenericString(), Inner.class::getDeclaredConstructors,
                Names.class::getFields, Repo.class::getDeclaredFields, () -> Repo.class.getDeclaredField("pages").toGenericString(),
                Dot.class::getRecordComponents, () -> Dot.class.getRecordComponents()[1].getGenericType(),
                () -> Dot.class.getRecordComponents()[0].getAccessor().invoke(new Dot(7, null)),
                Local.class::getEnclosingMethod, Shape.class::isSealed, Shape.class::getPermittedSubclasses, Level.class::getEnumConstants, () -> Arrays.stream(Main.class.getDeclaredClasses()).map(Class::getSimpleName).sorted().toList(),
                () -> Class.forName("Main$Lazy", false, Main.class.getClassLoader()), () -> Class.forName("Main$Lazy"), () -> Class.forName("[I"),
                () -> Class.forName("int"), () -> Class.forName("Missing"), () -> Repo.class.getMethod("lost", int.class, String[].class),
                () -> Repo.class.getField("index"), () -> Shape.class.cast("text"), () -> Dot.class.asSubclass(Runnable.class),
                () -> Modifier.toString(Repo.class.getModifiers()), () -> Modifier.isAbstract(find.getModifiers()), String.class::getModule,
                () -> Main.class.getResource("missing.txt"), () -> Main.class.getClassLoader().getName());
    }

    interface Probe { Object get() throws Throwable; }

    static void show(Probe... probes) {
        for (Probe probe : probes) {
            try {
                Object value = probe.get();
                System.out.println(value instanceof Object[] items ? Arrays.deepToString(items) : String.valueOf(value));
            } catch (Throwable e) {
                System.out.println(e);
            }
        }
    }
}
