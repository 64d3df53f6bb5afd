// Pattern and Matcher: Java's own syntax, splitting, replacing and syntax errors.
import java.util.*;
import java.util.regex.*;
import java.util.stream.*;

public class Main {
    interface Step { Object run() throws Exception; }

    static void show(Object... values) {
        StringBuilder line = new StringBuilder();
        for (Object value : values) line.append(value instanceof Object[] array ? java.util.Arrays.toString(array) : value).append(" | ");
        System.out.println(line);
    }

    static void attempt(Step... steps) {
        for (Step step : steps) {
            try {
                show(step.run());
            } catch (Exception e) {
                System.out.println(e);
            }
        }
    }

    static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(MatchResult::group).collect(Collectors.toList());
    }

    public static void main(String[] args) {
        show("a,b,,c,,".split(","), "a,b,,c,,".split(",", -1), "a,b,c".split(",", 2), "abc".split(""), " a  b".split("\\s+"), "a.b".split("."), "".split(",").length, "camelCaseName".split("(?=[A-Z])"), "a|b".split("\\|"));
        show("a1b22".replaceAll("\\d+", "<$0>"), "a1b22".replaceFirst("\\d", "\\$"), "john smith".replaceAll("(?<first>\\w+) (\\w+)", "$2, ${first}"), "abc".replaceAll("", "-"), "ab".replaceAll("(a)", "$11"));
        show("ab".matches("a|ab"), "user@x.org".matches("^[\\w.-]+@[\\w-]+\\.[a-z]{2,}$"), "a\n".matches("a$"), "A".matches("(?i)a"), "aB".matches("a(?i:b)"), "AB".matches("a(?i)b"), "Aa".matches("(?i)(a)\\1"));
        show(all("[a-z&&[^aeiou]]+", "strength in"), all("[^\\W\\d]+", "ab1_c d"), all("[\\w-.]+", "a-b.c d"), all("[]a]+", "a]b"), all("[a-c[x-z]]+", "abxm"), all("\\p{Upper}\\p{Lower}+", "Foo barBaz"), all("\\p{Punct}", "a,b!"));
        show(all("\\p{L}+", "größe 12"), all("\\p{IsHan}+", "a中文b"), all("\\bcat\\b", "cat concat cat."), all("\\Qa.b\\E+", "a.bb axb"), all("a++a", "aaa"), all("(?>a|ab)c", "abc ac"), all("<.+?>", "<a><b>"));
        show(all("(?m)^\\w+$", "a\r\nb\nc d"), all("(?s)a.b", "a\nb"), all("a.b", "a\nb"), all("(?x) a \\s b # note", "a b"), all("\\w$", "a\nb\n"), all("(?<=\\$)\\d+", "$12 3"), all("\\x41\\u0042\\t\\-\\@", "AB\t-@"), all("a*", "baa"), all("}]", "}]"));
        Matcher m = Pattern.compile("(\\d+)-(?<word>[a-z]+)(!)?", Pattern.CASE_INSENSITIVE).matcher("x 12-Ab 3-c!");
        while (m.find()) show(m.group(), m.group(1), m.group("word"), m.group(3), m.start(), m.end(1), m.start(3), m.groupCount());
        attempt(m::group, m::start, () -> m.find(0) ? m.group(4) : null, () -> m.group("none"), () -> m.replaceAll("$"), () -> m.replaceAll("$9"), () -> m.replaceAll("${x}"), () -> m.replaceAll("\\"));
        StringBuilder out = new StringBuilder();
        for (m.reset(); m.find(); ) m.appendReplacement(out, Matcher.quoteReplacement("$" + m.group(1)));
        show(m.appendTail(out), m.replaceAll(result -> result.group(2).toUpperCase()), m.reset().lookingAt(), m.region(2, 7).matches(), m, m.pattern().flags());
        show(Pattern.quote("a.b"), Pattern.matches("\\d+", "12"), Pattern.compile(".", Pattern.LITERAL).split("a.b"), Pattern.compile(",").splitAsStream("a,b").count(), Stream.of("a1", "b").filter(Pattern.compile("\\d").asPredicate()).count());
        for (String bad : List.of("(a", "a)", "[a", "*a", "a{", "a{2", "{x}", "a{3,1}", "[z-a]", "\\y", "a\\", "(?<1a>x)", "\\p{Nope}", "(?z)", "a**", "\\k<x>")) attempt(() -> Pattern.compile(bad));
    }
}
