// Template method with inherited callbacks and a field-injection cycle that Spring resolves.
package etl;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.stereotype.Component;

abstract class Importer<T> {
    @Autowired protected Supervisor supervisor;

    @PostConstruct void announce() {
        System.out.println(getClass().getSimpleName() + " ready");
    }
    abstract T parse(String cell);

    final List<T> load(String text) {
        List<T> rows = new ArrayList<>();
        text.lines().map(String::strip).forEach(line -> {
            try {
                rows.add(parse(line));
            } catch (RuntimeException e) {
                supervisor.rejected.add(line + " (" + e.getClass().getSimpleName() + ")");
            }
        });
        return rows;
    }
}

@Component
class PriceImporter extends Importer<BigDecimal> {

    @Override BigDecimal parse(String cell) {
        return new BigDecimal(cell).setScale(1, RoundingMode.HALF_EVEN);
    }
}

@Component
class Supervisor {
    final List<String> rejected = new ArrayList<>();
    @Autowired Importer<BigDecimal> prices;

    @PostConstruct void check() {
        System.out.println("importer already wired: " + (prices.supervisor != null));
    }

    @PreDestroy void report() {
        System.out.println("rejected " + rejected);
    }
}

public class Etl {

    public static void main(String[] args) {
        var ctx = new AnnotationConfigApplicationContext("etl");
        System.out.println(ctx.getBean(Supervisor.class).prices.load("1.25\n n/a \n7"));
        ctx.close();
    }
}
