// Validators without a binder.
import java.util.*;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindException;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.MapBindingResult;
import org.springframework.validation.ObjectError;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.Validator;

public class Main {
    public static void main(String[] args) throws Exception {
        Validator v = Validator.forInstanceOf(User.class, (u, e) -> {
            ValidationUtils.rejectIfEmpty(e, "name", "empty");
            if (u.getTags().size() > 0) e.rejectValue("tags[0]", "odd");
        });
        var u = new User();
        Errors e = new BeanPropertyBindingResult(u, "user");
        ValidationUtils.invokeValidator(v, u, e);
        e.getFieldErrors().forEach(System.out::println);
        System.out.println(e.getFieldError("name").getRejectedValue());
        System.out.println(e.hasGlobalErrors());
        var m = new MapBindingResult(new HashMap<>(Map.of("a", 1)), "map");
        m.rejectValue("a", "x", "dflt");
        m.addError(new FieldError("map", "b", "hand"));
        m.addError(new ObjectError("map", "all"));
        System.out.println(m);
        System.out.println(new BindException(m).getFieldErrorCount());
        Validator w = Validator.forType(User.class, (x, r) -> r.rejectValue("name", "no"));
        System.out.println(w.validateObject(u));
        try {
            w.validateObject(u).failOnError(IllegalStateException::new);
        } catch (IllegalStateException x) {
            System.out.println(x);
        }
        ValidationUtils.invokeValidator(w, "s", e);
    }
    public static class User {
        String name;
        public String getName() {
            return name;
        }
        public List<String> getTags() {
            return List.of("t");
        }
    }
}
