// An editor found by its name.
import java.util.*;
import java.beans.PropertyEditorSupport;
import org.springframework.beans.SimpleTypeConverter;
import org.springframework.beans.propertyeditors.CustomNumberEditor;

public class Main {
    public static void main(String[] args) throws Exception {
        var t = new SimpleTypeConverter();
        System.out.println(t.convertIfNecessary("a", Pet.class));
        System.out.println(t.convertIfNecessary("0x1F", int.class));
        System.out.println(t.convertIfNecessary("en_GB", Locale.class));
        var e = new CustomNumberEditor(Double.class, java.text.NumberFormat.getInstance(Locale.GERMANY), true);
        e.setAsText("1.000,5");
        System.out.println(e.getValue() + e.getAsText());
        t.convertIfNecessary("maybe", boolean.class);
    }
    public record Pet(String n) {}
    public static class PetEditor extends PropertyEditorSupport {
        public void setAsText(String s) {
            setValue(new Pet(s + "!"));
        }
    }
}
