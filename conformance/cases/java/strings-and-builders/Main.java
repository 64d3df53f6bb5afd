// String, StringBuilder, Character, charsets, Base64 and StringTokenizer, with their errors.
import java.nio.charset.*;
import java.util.*;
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

    public static void main(String[] args) throws Exception {
        String s = "  Hello, Wörld  ";
        show(s.trim(), s.strip(), s.stripLeading(), s.stripTrailing(), s.isBlank(), s.length(), s.charAt(3), s.hashCode());
        show(s.indexOf('l'), s.indexOf("l", 6), s.lastIndexOf('l'), s.lastIndexOf("l", 5), s.indexOf("zz"), s.contains("Wö"), s.startsWith("Hel", 2));
        show(s.toUpperCase(), s.toLowerCase(Locale.ROOT), "title".toUpperCase(new Locale("tr")), s.replace('l', 'L'), s.replace("", "-"), "ab".repeat(3));
        show("a".compareTo("c"), "abc".compareTo("ab"), "A".compareToIgnoreCase("b"), "Ab".equalsIgnoreCase("aB"), "hello".regionMatches(true, 1, "ELL", 0, 3));
        show(String.join("-", "a", "b"), String.join(",", List.of("x", "y")), String.valueOf(new char[] {'a', 'b'}), String.valueOf(1.0f), new String(new char[] {'a', 'b', 'c'}, 1, 2));
        show("a\nb\r\nc\n".lines().count(), "abc".chars().sum(), "a😀".codePoints().boxed().collect(Collectors.toList()), "a😀".codePointCount(0, 3), "x".transform(t -> t + "!"));
        show("a\n  b".indent(2), "  a\n   b".stripIndent(), "a\\tb\\101".translateEscapes(), "abc".subSequence(1, 2), "abc".contentEquals(new StringBuilder("abc")));
        List<String> words = new ArrayList<>(List.of("b", "C", "a"));
        words.sort(String.CASE_INSENSITIVE_ORDER);
        show(words, Arrays.toString("hé".getBytes(StandardCharsets.UTF_8)), Arrays.toString("hé€".getBytes("ISO-8859-1")), Arrays.toString("h".getBytes(StandardCharsets.UTF_16)));
        show(new String(new byte[] {104, -61, -87}, StandardCharsets.UTF_8), Charset.forName("utf8"), Charset.forName("latin1").name(), Charset.forName("UTF-8") == StandardCharsets.UTF_8);
        attempt(() -> "abc".charAt(5), () -> "abc".substring(2, 1), () -> "abc".substring(4), () -> "a".repeat(-1), () -> Charset.forName("nope"),
            () -> Charset.forName("a b"), () -> "a".getBytes("nope"), () -> new String(new char[2], 1, 5));

        StringBuilder b = new StringBuilder("abc");
        b.append(1).append(2L).append('c').append(1.5).append(2.5f).append(true).append((Object) null).append(new char[] {'x', 'y'}).append("hello", 1, 3);
        show(b, b.length(), b.capacity(), b.indexOf("c"), b.lastIndexOf("c"), b.charAt(1), b.substring(3), b.isEmpty());
        show(b.insert(0, 42).toString(), b.delete(2, 5).toString(), b.deleteCharAt(0).toString(), b.replace(1, 99, "zz").toString(), b.reverse().toString());
        b.setCharAt(0, 'Q');
        b.setLength(2);
        show(b, b.compareTo(new StringBuilder("Qa")), b.chars().count(), new StringBuffer().append("t").insert(0, 'x').appendCodePoint(65));
        attempt(() -> b.charAt(9), () -> b.deleteCharAt(9), () -> b.insert(9, "x"), () -> b.delete(3, 1), () -> b.substring(7), () -> b.replace(5, 6, ""));

        show(Character.isDigit('7'), Character.isLetter('é'), Character.isLetterOrDigit('_'), Character.isUpperCase('A'), Character.isWhitespace('\u00a0'), Character.isSpaceChar('\u00a0'));
        show(Character.toUpperCase('ß'), Character.toLowerCase('É'), Character.toUpperCase(97), Character.getNumericValue('z'), Character.digit('f', 16), Character.forDigit(11, 16));
        show(Character.toString('c'), Character.toString(66), Character.valueOf('a').compareTo('d'), Character.getType('a'), Character.isJavaIdentifierStart('$'), Character.hashCode('a'));

        String encoded = Base64.getEncoder().encodeToString("any?>>carnal".getBytes());
        show(encoded, Base64.getUrlEncoder().withoutPadding().encodeToString(new byte[] {-5, -1}), new String(Base64.getDecoder().decode(encoded)));
        attempt(() -> Base64.getDecoder().decode("a-b"), () -> Base64.getDecoder().decode("abcde"), () -> Base64.getDecoder().decode("ab=c"));
        StringTokenizer tokens = new StringTokenizer("a, b;;c", ",; ");
        show(tokens.countTokens(), tokens.nextToken(), tokens.nextElement(), tokens.nextToken(), tokens.hasMoreTokens(), Collections.list(new StringTokenizer("1+2", "+", true)));
        attempt(tokens::nextToken);
    }
}
