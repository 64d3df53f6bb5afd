// What a SimpleEvaluationContext allows and refuses.
import java.util.*;
import org.springframework.expression.*;
import org.springframework.expression.common.*;
import org.springframework.expression.spel.*;
import org.springframework.expression.spel.standard.*;
import org.springframework.expression.spel.support.*;

public class Main {
    public static class Inventor {
        private String name;
        private Place place;
        public List<Boolean> flags = new ArrayList<>(List.of(true));
        public List<String> notes;
        public Inventor() {}
        public Inventor(String name, String city) { this.name = name; place = new Place(); place.city = city; }
        public String getName() { return name; }
        public void setName(String name) { this.name = name; }
        public Place getPlace() { return place; }
        public void setPlace(Place place) { this.place = place; }
        @Override public String toString() { return name; }
    }

    public static class Place { public String city; }

    static void attempt(java.util.function.Supplier<Object> action) {
        try {
            System.out.println(action.get());
        } catch (RuntimeException e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        ExpressionParser parser = new SpelExpressionParser();
        Inventor tesla = new Inventor("Tesla", "Smiljan");
        List<EvaluationContext> contexts = List.of(
            SimpleEvaluationContext.forReadOnlyDataBinding().build(),
            SimpleEvaluationContext.forReadWriteDataBinding().withInstanceMethods().build(),
            SimpleEvaluationContext.forPropertyAccessors(new MapAccessor(), DataBindingPropertyAccessor.forReadOnlyAccess()).build());
        for (EvaluationContext context : contexts) {
            context.setVariable("n", 1);
            for (String text : List.of("place.city", "name = 'N'", "name.length()", "T(Math).PI", "new String('a')", "new int[1].length",
                    "class", "getClass()", "#n + 1", "#n = 2", "#n++", "@x", "{a:1}.a", "flags[0] = false"))
                attempt(() -> parser.parseExpression(text).getValue(context, tesla));
        }
        var rooted = SimpleEvaluationContext.forReadOnlyDataBinding().withRootObject(tesla).build();
        System.out.println(parser.parseExpression("name").getValue(rooted));
    }
}
