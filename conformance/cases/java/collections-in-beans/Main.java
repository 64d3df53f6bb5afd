// The collections that the container makes and converts, as the program sees them.
import java.util.*;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Main {
    static void show(Object value) { System.out.println(value.getClass().getName() + " " + value); }

    public static class Holder {
        private Map<String, Double> rates;
        public void setNumbers(List<Long> numbers) { show(numbers); }
        public void setSorted(SortedSet<String> sorted) { show(sorted); }
        public void setQueue(LinkedList<String> queue) { show(queue); }
        public void setRates(Map<String, Double> rates) { this.rates = rates; }
        public Map<String, Double> getRates() { return rates; }
        public void setTable(TreeMap<String, Integer> table) { show(table); }
        public void setSettings(Properties settings) { show(settings); }
    }

    public static void main(String[] args) {
        try (var context = new ClassPathXmlApplicationContext("beans.xml")) {
            show(context.getBean(Holder.class).getRates());
            show(context.getBean("copy"));
            show(context.getBean("lookup"));
            show(context.getBeansOfType(Holder.class).keySet());
            System.out.println(context.getBeanProvider(Holder.class).stream().map(holder -> holder.getRates().size()).toList());
        }
    }
}
