// Why does Spring say "expected single matching bean but found 2"?
package office;

import java.util.Arrays;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

interface Printer { String print(String text); }

@Component
class LaserPrinter implements Printer {

    public String print(String text) {
        return "[laser] " + text;
    }
}

@Component
class InkPrinter implements Printer {

    public String print(String text) {
        return "[ink] " + text;
    }
}

@Service
class Mailroom {
    @Autowired private Printer printer;

    void labels(String... rooms) {
        Arrays.stream(rooms).map(printer::print).forEach(System.out::println);
    }
}

@Configuration
@ComponentScan
public class Office {

    public static void main(String[] args) {
        System.out.println("Opening the office");
        new AnnotationConfigApplicationContext(Office.class).getBean(Mailroom.class).labels("101", "102");
    }
}
