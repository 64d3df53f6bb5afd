// Binding to fields, and converting on the side.
import java.util.*;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.validation.DataBinder;
import org.springframework.validation.DefaultMessageCodesResolver;

public class Main {
    public static void main(String[] args) throws Exception {
        var o = new Form();
        var b = new DataBinder(o, "f");
        b.initDirectFieldAccess();
        b.bind(new MutablePropertyValues().add("n", "4").add("on", "x"));
        System.out.println(o.n);
        System.out.println(b.getBindingResult().getFieldError());
        System.out.println(b.getBindingResult().getFieldType("n"));
        System.out.println(b.convertIfNecessary("5", Long.class));
        System.out.println(Arrays.toString(new DefaultMessageCodesResolver().resolveMessageCodes("c", "o", "a[0].b", String.class)));
    }
}

class Form {
    int n;
    boolean on;
}
