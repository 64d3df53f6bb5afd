// The helpers of org.springframework.util that start-up code calls.
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.util.*;

public class Main {
    enum Size { SMALL, LARGE }

    static void show(Object... values) {
        StringBuilder line = new StringBuilder();
        for (Object value : values) line.append(ObjectUtils.nullSafeToString(value)).append(" | ");
        System.out.println(line);
    }

    static void refused(Runnable check) {
        try { check.run(); System.out.println("passed"); } catch (RuntimeException e) { System.out.println(e); }
    }

    public static void main(String[] args) throws Exception {
        show(StringUtils.hasText(" "), StringUtils.hasLength(" "), StringUtils.hasText(new StringBuilder("a")), StringUtils.hasText((String) null));
        show(StringUtils.capitalize("bean"), StringUtils.uncapitalize("URL"), StringUtils.uncapitalizeAsProperty("URL"), StringUtils.unqualify("a.b.C"));
        show(StringUtils.trimAllWhitespace(" a b "), StringUtils.trimLeadingCharacter("00a0", '0'), StringUtils.trimTrailingCharacter("0a00", '0'));
        show(StringUtils.tokenizeToStringArray("a, b;; c , ,", ",;"), StringUtils.commaDelimitedListToStringArray("a,,b,"), StringUtils.commaDelimitedListToSet("b,a,b"));
        show(StringUtils.split("k=v=w", "="), StringUtils.split("k", "="), StringUtils.countOccurrencesOf("banana", "an"), StringUtils.deleteAny("banana", "an"));
        show(StringUtils.getFilename("a/b.tar.gz"), StringUtils.getFilenameExtension("a.b/c"), StringUtils.stripFilenameExtension("a/b.txt"), StringUtils.cleanPath("a/./b/../c"));
        show(StringUtils.collectionToDelimitedString(List.of(1, 2.5), "-", "<", ">"), StringUtils.arrayToCommaDelimitedString(new Object[] {"a", 'b', null}));
        show(StringUtils.sortStringArray(new String[] {"b", "a"}), StringUtils.addStringToArray(null, "x"), StringUtils.parseLocale("de_CH"), StringUtils.truncate("abcdef", 3));
        show(PatternMatchUtils.simpleMatch("*Service", "userService"), PatternMatchUtils.simpleMatch("a*a", "a"), PatternMatchUtils.simpleMatch(new String[] {"x", "*b*"}, "abc"));
        show(ObjectUtils.isEmpty(Optional.empty()), ObjectUtils.isEmpty(new int[0]), ObjectUtils.isEmpty(0), ObjectUtils.nullSafeEquals(new int[] {1}, new int[] {1}));
        show(new char[] {'a', 'b'}, new double[] {1}, ObjectUtils.nullSafeHashCode(new String[] {"a"}), ObjectUtils.caseInsensitiveValueOf(Size.values(), "large"));
        show(CollectionUtils.isEmpty((List<?>) null), CollectionUtils.containsAny(List.of(1, 2), Set.of(2)), CollectionUtils.lastElement(List.of(1, 2)), CollectionUtils.findValueOfType(List.of(1, "s"), String.class));
        show(ClassUtils.getShortName(Size.class), ClassUtils.getShortNameAsProperty(Size.class), ClassUtils.isAssignable(int.class, Integer.class), ClassUtils.forName("java.lang.String[]", null));
        show(ClassUtils.isPresent("java.util.Map.Entry", null), ClassUtils.isPresent("no.Such", null), ClassUtils.determineCommonAncestor(Integer.class, Long.class), NumberUtils.parseNumber("0x1F", Long.class));

        MultiValueMap<String, Integer> multi = new LinkedMultiValueMap<>();
        multi.add("a", 1);
        multi.add("a", 2);
        multi.put("b", List.of(3));
        multi.forEach((key, values) -> show(key, values));
        show(multi, multi.getFirst("a"), multi.get("b"), multi.toSingleValueMap(), new HashMap<>(multi));

        refused(() -> Assert.notNull(null, "needed"));
        refused(() -> Assert.state(false, () -> "lazily"));
        refused(() -> Assert.hasText(" ", "blank"));
        refused(() -> Assert.notEmpty(Map.of(), "empty"));
        refused(() -> Assert.noNullElements(new Object[] {1, null}, "holes"));
        refused(() -> Assert.isInstanceOf(String.class, 1));
        refused(() -> Assert.isInstanceOf(String.class, 1, "Bad"));
        refused(() -> Assert.isAssignable(Number.class, String.class, "Bad:"));

        StopWatch watch = new StopWatch("boot");
        refused(watch::stop);
        watch.start("first");
        refused(watch::start);
        watch.stop();
        show(watch.getId(), watch.getTaskCount(), watch.lastTaskInfo().getTaskName(), watch.isRunning());

        ByteArrayResource resource = new ByteArrayResource("text".getBytes());
        show(StreamUtils.copyToString(resource.getInputStream(), StandardCharsets.UTF_8), FileCopyUtils.copyToString(new InputStreamReader(resource.getInputStream())));
    }
}
