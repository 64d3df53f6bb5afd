// The overloads of Expression, templates, auto-growing and what an exception tells.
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
        String hello = (String) parser.parseExpression("'Hello World'.concat('!')").getValue();
        byte[] bytes = (byte[]) parser.parseExpression("'Hello'.bytes").getValue();
        double big = (Double) parser.parseExpression("6.0221415E+23").getValue();
        int length = parser.parseExpression("name.length()").getValue(tesla, int.class);
        System.out.println(hello + bytes.length + big + length);
        Expression name = parser.parseExpression("name");
        System.out.println(name.getExpressionString() + name.getValueType(tesla) + name.isWritable(tesla));
        name.setValue(tesla, "Nikola");
        EvaluationContext context = new StandardEvaluationContext(tesla);
        parser.parseExpression("flags[0]").setValue(context, "false");
        parser.parseExpression("place.city").setValue(context, tesla, "Graz");
        System.out.println(name.getValue(context, String.class) + tesla.flags + tesla.place.city);
        System.out.println(name.getValue(context, new Inventor("Pupin", "Idvor"), String.class));
        context.setVariable("all", List.of(tesla, new Inventor("Pupin", "Idvor")));
        List<?> cities = parser.parseExpression("#all.?[name != 'x'].![place.city]").getValue(context, List.class);
        System.out.println(cities);
        attempt(() -> parser.parseExpression("1 + 1").getValue(String.class) + 1);
        attempt(() -> parser.parseExpression("null").getValue(int.class));
        attempt(() -> parser.parseExpression("name").getValue(tesla, Integer.class));
        attempt(() -> parser.parseExpression("name").getValue());
        attempt(() -> parser.parseExpression(" "));
        attempt(() -> parser.parseExpression("1" + "+1".repeat(6000)));
        attempt(() -> parser.parseExpression("new int[20000].![#this + 1].length").getValue());
        attempt(() -> parser.parseExpression("new int[3000].![#this + 1].length").getValue());
        attempt(() -> parser.parseExpression("Hi #{name} of #{place.city}", new TemplateParserContext()).getValue(tesla));
        attempt(() -> parser.parseExpression("${1 + 1}", new TemplateParserContext("${", "}")).getValue().getClass());
        attempt(() -> parser.parseExpression("a #{'}'} #{{1}}", ParserContext.TEMPLATE_EXPRESSION).getValue());
        for (String text : List.of("a #{1", "#{}", "#{(1}", "#{1)}", "#{'a}", "#{{1}"))
            attempt(() -> parser.parseExpression(text, ParserContext.TEMPLATE_EXPRESSION));
        SpelExpression raw = new SpelExpressionParser().parseRaw("a.b?.c[1] > 2 and !#f(1,'x') ? {1,2} : T(int)");
        System.out.println(raw.toStringAST());
        ExpressionParser growing = new SpelExpressionParser(new SpelParserConfiguration(true, true));
        Inventor blank = new Inventor();
        growing.parseExpression("notes[2]").getValue(blank);
        growing.parseExpression("place.city").setValue(blank, "Nis");
        System.out.println(blank.notes.size() + blank.notes.toString() + blank.place.city);
        var compiling = new SpelParserConfiguration(SpelCompilerMode.IMMEDIATE, Main.class.getClassLoader());
        System.out.println(compiling.getCompilerMode() + " " + new SpelExpressionParser(compiling).parseExpression("2 * 4").getValue());
        System.out.println(new SpelParserConfiguration().getCompilerMode() + " " + new SpelParserConfiguration().getMaximumAutoGrowSize());
        try {
            parser.parseExpression("name + place.town").getValue(tesla);
        } catch (SpelEvaluationException e) {
            System.out.println(e.getMessageCode() + " " + e.getPosition() + " " + Arrays.toString(e.getInserts()));
            System.out.println(e.getMessageCode() == SpelMessage.PROPERTY_OR_FIELD_NOT_READABLE);
        }
        try {
            parser.parseExpression("1 +");
        } catch (ParseException e) {
            System.out.println(e.getExpressionString() + " " + e.getPosition() + " " + e.getSimpleMessage());
        }
    }
}
