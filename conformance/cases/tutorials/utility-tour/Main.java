// Small utilities that tutorials use.
import java.util.*;
import org.springframework.util.AntPathMatcher;
import org.springframework.util.NumberUtils;
import org.springframework.util.SystemPropertyUtils;

public class Main {
    public static void main(String[] args) throws Exception {
        System.out.println(new AntPathMatcher().extractUriTemplateVariables("/a/{id}/**", "/a/1/b"));
        System.out.println(NumberUtils.parseNumber("12", Long.class));
        System.out.println(org.springframework.util.unit.DataSize.parse("2KB").toBytes());
        System.out.println(new org.springframework.core.style.ToStringCreator(new int[0]).append("a", List.of("x")).toString().replaceAll("@\\w+", ""));
        System.out.println(SystemPropertyUtils.resolvePlaceholders("${q:z}"));
    }
}
