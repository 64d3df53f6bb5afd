// The chain of causes when an expression in a definition fails.
import java.util.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.context.support.*;

public class Main {
    public static class Box {
        private Object value;
        public Box() {}
        public Box(Object value) { this.value = value; }
        public Object getValue() { return value; }
        public void setValue(Object value) { this.value = value; }
    }

    public static void main(String[] args) {
        try (var context = new ClassPathXmlApplicationContext("app.xml")) {
            for (String name : context.getBeanDefinitionNames()) {
                try {
                    System.out.println(context.getBean(name, Box.class).getValue());
                } catch (RuntimeException e) {
                    for (Throwable cause = e; cause != null; cause = cause.getCause()) System.out.println(cause);
                }
            }
        }
    }
}
