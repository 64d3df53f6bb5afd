// A Formatter of one's own, in a binder and a service.
import java.util.*;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.propertyeditors.StringTrimmerEditor;
import org.springframework.format.support.FormattingConversionService;
import org.springframework.validation.DataBinder;

public class Main {
    public static void main(String[] args) throws Exception {
        var s = new FormattingConversionService();
        s.addFormatter(new F());
        System.out.println(s.convert(s.convert("ab", Tag.class), String.class));
        var o = new Form();
        var b = new DataBinder(o);
        b.setConversionService(s);
        b.registerCustomEditor(String.class, "name", new StringTrimmerEditor(true));
        b.setAllowedFields("t*", "name");
        b.bind(new MutablePropertyValues().add("tag", "x").add("name", " n "));
        System.out.println(o.tag + o.name + b.getBindingResult().getFieldValue("tag") + b.getObjectName());
        b.setIgnoreUnknownFields(false);
        b.bind(new MutablePropertyValues().add("tga", 1));
    }
    public record Tag(String s) {}
    public static class Form {
        Tag tag;
        String name;
        public Tag getTag() {
            return tag;
        }
        public void setTag(Tag t) {
            tag = t;
        }
        public void setName(String n) {
            name = n;
        }
    }
    static class F implements org.springframework.format.Formatter<Tag> {
        public Tag parse(String t, Locale l) {
            return new Tag(t);
        }
        public String print(Tag t, Locale l) {
            return "#" + t.s();
        }
    }
}
