// Each construct of SpEL, with the value and the class that it gives.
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
        "1 + 2 * 3 - 4 / 3 % 2",
        "2147483647 + 1",
        "5L * 3",
        "0x1F + 0xFFL",
        "1.5f + 1",
        "1e3 + 2.5E-1",
        "7 / 2.0",
        "1d / 0",
        "-7 % 3",
        "2 ^ 10",
        "2 ^ 40",
        "2.0 ^ 0.5",
        "2f ^ 2",
        "2 ^ -1",
        "-0.0",
        "-(1.5f)",
        "- -3",
        "10 div 3",
        "10 MOD 3",
        "new java.math.BigDecimal('10.00') / 3",
        "new java.math.BigDecimal('1.5') * 2.5",
        "new java.math.BigInteger('123456789012345678901234567890') + 1",
        "new java.math.BigDecimal('1.10') == 1.1",
        "'it''s' + \"a \"\"b\"\"\"",
        "'a' + 1 + null + 2.0",
        "1 + 2 + 'a'",
        "'' + {1,2}",
        "'' + T(String)",
        "'ab' * 3",
        "'c' - 2",
        "1 == 1.0",
        "1 lt 2 and 2 GE 2",
        "'a' < 'b'",
        "null < 1",
        "null == null",
        "'1' == 1",
        "not true or !false",
        "'true' and true",
        "3 between {1, 5}",
        "'abc' matches '[a-c]+'",
        "12 matches '\\d+'",
        "'a' instanceof T(String)",
        "1 instanceof T(int)",
        "null ?: 'x'",
        "'' ?: 'x'",
        "nickname ?: name",
        "age > 30 ? 'old' : age > 20 ? 'young' : 'child'",
        "nickname?.length()",
        "home?.city?.toUpperCase()",
        "home.city()",
        "motto?.length()",
        "motto ?: 'none'",
        "motto?.orElse('z')",
        "name.bytes.length",
        "name[0]",
        "name.substring(1, 3).concat('!')",
        "name.charAt(0)",
        "name.empty",
        "name.class.simpleName",
        "Name",
        "active",
        "visits",
        "kind",
        "kind == T(Main.Kind).GUEST",
        "kind.name()",
        "T(Main$Kind).values().![#this.name()]",
        "T(Math).max(3, 4)",
        "T(Math).PI",
        "T(Math).abs(-2.5)",
        "T(Math).sqrt(16)",
        "T(Math).round(2.6)",
        "T(Integer).MAX_VALUE",
        "T(int[])",
        "T(String).name",
        "T(String).format('%s-%03d', 'a', 7)",
        "T(String).valueOf(1.5)",
        "T(String).join('/', {'a','b'})",
        "T(java.util.List).of(1, 2, 3).size()",
        "T(java.util.Arrays).asList('a,b'.split(','))",
        "T(java.time.LocalDate).of(2024, 2, 28).plusDays(2)",
        "T(java.time.Duration).ofMinutes(90).toHours()",
        "new String('x')",
        "new StringBuilder('a').append(1).append('b').toString()",
        "new java.util.ArrayList({3,1})",
        "new int[]{1, 2, '3'}",
        "new String[2]",
        "new int[2][3].length",
        "{}",
        "{:}",
        "{1, 'a', {2}}",
        "{a: 1, 'b c': {d: age}}",
        "{1, age}",
        "{1,2,3}[1]",
        "{a:1}[a]",
        "{a:1}['b']",
        "scores",
        "scores[0] + scores['1']",
        "scores.?[#this > 5]",
        "scores.^[#this > 5]",
        "scores.$[#this > 5]",
        "scores.^[#this > 50]",
        "scores.![#this * #root.age]",
        "tags.?[length() > 3]",
        "tags.![length()]",
        "stock[pens]",
        "stock.?[value > 1]",
        "stock.^[value > 0]",
        "stock.![key + '=' + value]",
        "stock.keySet()",
        "['name']",
        "#this.name + #root.age",
        "#limit * 2",
        "#missing",
        "#twice(21)",
        "#twice('4')",
        "#x = 5",
        "#x++ + #x",
        "age++",
        "--age",
        "age = '41'",
        "age",
        "scores[0] = '9'",
        "scores[0] + 1",
        "stock['ink'] = '3'",
        "stock",
        "tags[0] = 'first'",
        "visits = visits + 1",
        "describe(1)",
        "describe('a')",
        "describe(1L)",
        "describe(scores)",
        "sum()",
        "sum(1, '2', 3.0)",
        "sum(new int[]{4, 5})",
        "sum({6, 7})"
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
