// Validator beans, nested validators, a message bundle and a BindException of one's own.
import java.util.*;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.validation.BindException;
import org.springframework.validation.DataBinder;
import org.springframework.validation.Errors;
import org.springframework.validation.ValidationUtils;
import org.springframework.validation.Validator;

public class Main {
    public static void main(String[] args) throws Exception {
        var c = new AnnotationConfigApplicationContext(Cfg.class, AddrCheck.class, OrderCheck.class);
        var o = new Purchase();
        var b = new DataBinder(o);
        b.setValidator(c.getBean(OrderCheck.class));
        b.addCustomFormatter(new org.springframework.format.datetime.DateFormatter("yyyy-MM-dd"));
        b.bind(new MutablePropertyValues().add("day", "2020-01-02").add("qty", "-1"));
        b.validate();
        System.out.println(o.day != null);
        System.out.println(b.getBindingResult().getFieldValue("day"));
        b.getBindingResult().getAllErrors().stream().map(e -> c.getMessage(e, Locale.US)).forEach(System.out::println);
        var x = new BindException(o, "o");
        c.getBean(OrderCheck.class).validate(o, x);
        System.out.println(x.getErrorCount() + x.getFieldError().getField() + x.getNestedPath());
        System.out.println(x.getFieldErrors().stream().map(DefaultMessageSourceResolvable::getCode).toList());
        x.rejectValue("nope", "c");
    }
    public static class Addr {
        public String getCity() {
            return "";
        }
    }
    public static class Purchase {
        Date day;
        int qty;
        public Date getDay() {
            return day;
        }
        public void setDay(Date d) {
            day = d;
        }
        public Addr getAddr() {
            return new Addr();
        }
        public int getQty() {
            return qty;
        }
        public void setQty(int q) {
            if (q < 0) throw new IllegalArgumentException("negative");
            qty = q;
        }
    }
}

@Configuration class Cfg {
    @Bean MessageSource messageSource() {
        var m = new ResourceBundleMessageSource();
        m.setBasename("m");
        return m;
    }
}

class AddrCheck implements Validator {
    public boolean supports(Class<?> c) {
        return Main.Addr.class.isAssignableFrom(c);
    }
    public void validate(Object o, Errors e) {
        ValidationUtils.rejectIfEmpty(e, "city", "empty", new Object[] {"City"});
    }
}

class OrderCheck implements Validator {
    @Autowired AddrCheck a;
    public boolean supports(Class<?> c) {
        return true;
    }
    public void validate(Object o, Errors e) {
        try {
            e.pushNestedPath("addr");
            ValidationUtils.invokeValidator(a, ((Main.Purchase) o).getAddr(), e);
            e.rejectValue(null, "whole", "it's odd");
        } finally {
            e.popNestedPath();
        }
    }
}
