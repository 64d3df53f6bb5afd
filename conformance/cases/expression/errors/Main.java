// What SpEL says about expressions that do not parse or do not evaluate.
import java.util.*;
import org.springframework.expression.*;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.expression.spel.support.StandardEvaluationContext;

public class Main {
    public enum Kind { GUEST, MEMBER }

    public record Address(String city) {}

    public static class Person {
        private int age = 25;
        private String secret = "s";
        public long visits = 3;
        private final List<Integer> scores = new ArrayList<>(List.of(4, 8, 15));
        private final String[] tags = {"new", "local", "quiet"};
        private final Map<String, Integer> stock = new TreeMap<>(Map.of("pens", 2, "pads", 1));

        public String getName() { return "Nikola"; }
        public String getNickname() { return null; }
        public Optional<String> getMotto() { return Optional.of("onward"); }
        public int getAge() { return age; }
        public void setAge(int age) { this.age = age; }
        public boolean isActive() { return true; }
        public Kind getKind() { return Kind.GUEST; }
        public Address getHome() { return new Address("Smiljan"); }
        public List<Integer> getScores() { return scores; }
        public String[] getTags() { return tags; }
        public Map<String, Integer> getStock() { return stock; }
        public String getBroken() { throw new IllegalStateException("broken"); }
        public void fail() { throw new IllegalStateException("failed"); }
        public void checked() throws Exception { throw new Exception("checked"); }
        public String describe(Object any) { return "object"; }
        public String describe(Number number) { return "number"; }
        public String describe(String text) { return "text"; }
        public int sum(int... terms) { return Arrays.stream(terms).sum(); }
    }

    public static int twice(int n) { return 2 * n; }

    static final String[] EXPRESSIONS = {
        "1 +",
        "* 2",
        "1 2",
        "(1",
        "()",
        "1 < 2 < 3",
        "name.",
        "name.1",
        "name)",
        "foo(1,",
        "foo(1",
        "'abc",
        "\"abc",
        "a | b",
        "a \\ b",
        "a ; b",
        "1.5L",
        "99999999999",
        "0x",
        "@",
        "#",
        "T(",
        "T(1.5)",
        "new String",
        "{1 2}",
        "{1,2",
        "scores[]",
        "scores.?[]",
        "true ? 1",
        "!",
        "a ++ b",
        "missing",
        "nickname.length",
        "nickname.length()",
        "name.nope(1, 'a', null)",
        "T(String).nope()",
        "T(Nope)",
        "T(Math).max(1, 2.0)",
        "new Nope()",
        "new String(1, 2, 3, 4, 5)",
        "new int[2]{1}",
        "new int[]",
        "new int[1000000]",
        "new int[]{'a'}",
        "1 / 0",
        "1 + null",
        "true + 1",
        "-'a'",
        "'a' * 300",
        "'a' * -1",
        "1 and true",
        "null or true",
        "!null",
        "'x' ? 1 : 2",
        "'a' < 1",
        "home < home",
        "1 between 2",
        "1 instanceof 2",
        "null matches 'a'",
        "'a' matches 1",
        "'a' matches '('",
        "scores[7]",
        "scores[-1]",
        "tags[5]",
        "tags[-1]",
        "name[9]",
        "age[0]",
        "['nope']",
        "nickname[0]",
        "scores['x']",
        "age.?[true]",
        "nickname.?[true]",
        "scores.?[1]",
        "age.![1]",
        "nickname.![1]",
        "#nope()",
        "#limit()",
        "#twice()",
        "@bean",
        "1 = 2",
        "#this = 1",
        "name = 'x'",
        "age = 'x'",
        "age = null",
        "nickname.x = 1",
        "name[0] = 'x'",
        "1++",
        "name++",
        "broken",
        "fail()",
        "checked()",
        "{1,2}.add(3)",
        "secret"
    };

    static String show(Object value) {
        if (value == null) return "null";
        String text = value instanceof Object[] all ? Arrays.toString(all)
            : value instanceof int[] all ? Arrays.toString(all) : value.toString();
        return text + " : " + value.getClass().getSimpleName();
    }

    public static void main(String[] args) throws Exception {
        StandardEvaluationContext context = new StandardEvaluationContext(new Person());
        context.setVariable("limit", 10);
        context.registerFunction("twice", Main.class.getMethod("twice", int.class));
        ExpressionParser parser = new SpelExpressionParser();
        for (String text : EXPRESSIONS) {
            try {
                System.out.println(text + " -> " + show(parser.parseExpression(text).getValue(context)));
            } catch (RuntimeException e) {
                String cause = e.getCause() == null ? "" : " <- " + e.getCause().getClass().getSimpleName();
                System.out.println(text + " !! " + e.getClass().getSimpleName() + ": " + e.getMessage() + cause);
            }
        }
    }
}
