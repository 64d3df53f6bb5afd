// DataBinder with a Validator, nested paths and messages.
import java.util.*;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DataBinder;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.Validator;

public class Main {
    public static void main(String[] args) throws Exception {
        var p = new Person();
        var b = new DataBinder(p, "person");
        b.setDisallowedFields("admin");
        b.setRequiredFields("mail");
        b.addValidators(new Check());
        b.bind(new MutablePropertyValues(Map.of("age", "old")).add("name", " ").add("admin", "true").add("other", 1).add("friend.age", "-4"));
        b.validate();
        BindingResult r = b.getBindingResult();
        System.out.println(r);
        System.out.println(r.getErrorCount() + " " + r.getFieldValue("age") + r.hasFieldErrors("friend.*") + Arrays.toString(r.getSuppressedFields()) + r.getModel().keySet());
        var m = new StaticMessageSource();
        m.addMessage("required", Locale.US, "{0} is needed");
        m.setUseCodeAsDefaultMessage(true);
        for (ObjectError e : r.getAllErrors()) System.out.println(e.getCode() + m.getMessage(e, Locale.US) + (e instanceof FieldError f ? f.getField() + f.isBindingFailure() : ""));
        b.close();
    }
    public static class Person {
        String name;
        int age;
        Person friend;
        public String getName() {
            return name;
        }
        public void setName(String n) {
            name = n;
        }
        public int getAge() {
            return age;
        }
        public void setAge(int a) {
            age = a;
        }
        public Person getFriend() {
            return friend;
        }
        public void setFriend(Person f) {
            friend = f;
        }
    }
    static class Check implements Validator {
        public boolean supports(Class<?> c) {
            return Person.class.equals(c);
        }
        public void validate(Object o, Errors e) {
            ValidationUtils.rejectIfEmptyOrWhitespace(e, "name", "blank", "Name it");
            e.pushNestedPath("friend");
            e.rejectValue("age", "negative", new Object[] {0}, "Too low");
            e.popNestedPath();
            e.reject("bad");
        }
    }
}
