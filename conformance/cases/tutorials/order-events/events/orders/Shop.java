// Chaining events: a listener's return value is published as a new event.
package events.orders;

import java.util.Map;
import java.util.TreeMap;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

record OrderPlaced(String item, int quantity) {}

record LowStock(String item, int left) {}

@Component
class Warehouse {
    private final Map<String, Integer> stock = new TreeMap<>(Map.of("bolt", 10, "nut", 50));

    @EventListener @Order(2) public LowStock reserve(OrderPlaced e) {
        int left = stock.merge(e.item(), -e.quantity(), Integer::sum);
        System.out.println("stock " + stock);
        return left < 5 ? new LowStock(e.item(), left) : null;
    }
}

@Component
class Journal {

    @EventListener @Order(1) public void write(OrderPlaced e) {
        System.out.println("journal " + e);
    }
}

@Component
class Purchasing {

    @EventListener public void reorder(LowStock e) {
        System.out.println("reordering " + (20 - e.left()) + " x " + e.item());
    }
}

@Service
class Checkout {
    @Autowired ApplicationEventPublisher publisher;

    void buy(String item, int n) {
        publisher.publishEvent(new OrderPlaced(item, n));
    }
}

public class Shop {

    public static void main(String[] args) {
        var ctx = new AnnotationConfigApplicationContext("events.orders");
        Checkout c = ctx.getBean(Checkout.class);
        c.buy("nut", 8);
        c.buy("bolt", 7);
        ctx.close();
    }
}
