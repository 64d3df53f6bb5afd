// When classes are initialised, what constants do not trigger, and initialisers that fail.
public class Main {
    static <T> T say(String text, T value) { System.out.println(text); return value; }
    interface Plain { int X = say("Plain", 1); }
    interface WithDefault { int Y = say("WithDefault", 2); default void m() {} }
    static class Parent { static int inherited = say("Parent", 3); static void hello() {} }
    static class Kid extends Parent implements Plain, WithDefault {
        static final String CONSTANT = "c" + 1 + 'x' + 2.0;
        static final Integer BOXED = 4;
        static { System.out.println("Kid"); }
    }
    static class A { static int a = B.b + 1; }
    static class B { static int b = A.a + 10; }
    static class Single { static Single one = new Single(); static int count = 5; static int untouched; Single() { count++; untouched++; } }
    static class Broken { static int value = 1 / Integer.parseInt("0"); }
    static class Fatal { static { if (true) throw new AssertionError("stop"); } }
    static class Named { static { System.out.println("Named"); } }
    static class Made { static { System.out.println("Made"); } Made(int x) {} static void call(int x) {} }
    static class Called { static { System.out.println("Called"); } static void call(int x) {} }
    enum Planet {
        EARTH(say("argument", 1)), MARS(2) { { System.out.println("body " + name()); } @Override int moons() { return super.moons() * 10; } };
        static { System.out.println("Planet " + values().length); }
        final int moons;
        Planet(int moons) { this.moons = moons; System.out.println("constructor " + this + ordinal()); }
        int moons() { return moons; }
    }

    public static void main(String[] args) throws Exception {
        System.out.println(Kid.CONSTANT + " " + Kid.class.getName() + " " + new Kid[1].length);
        Kid.hello();
        System.out.println(Kid.inherited);
        System.out.println(Kid.BOXED);
        System.out.println(Kid.X);
        System.out.println(A.a + " " + B.b + " " + Single.count + " " + Single.untouched);
        for (int i = 0; i < 2; i++) {
            try { System.out.println(Broken.value); } catch (Throwable e) { System.out.println(e + " <- " + e.getCause()); }
            try { new Fatal(); } catch (Error e) { System.out.println(e); }
        }
        Class.forName("Main$Named", false, Main.class.getClassLoader());
        System.out.println("loaded");
        Class.forName("Main$Named");
        new Made(say("argument of new", 1));
        Called.call(say("argument of call", 1));
        System.out.println(Planet.MARS.moons() + " " + Planet.MARS.getClass() + " " + Planet.MARS.getDeclaringClass() + " " + Enum.valueOf(Planet.class, "EARTH").compareTo(Planet.MARS));
        try { Planet.valueOf("PLUTO"); } catch (IllegalArgumentException e) { System.out.println(e.getMessage()); }
    }
}
