// Definitions from a map of properties, managed collections filled in code, equality, and a bare registry.
import java.util.*;
import org.springframework.beans.*;
import org.springframework.beans.factory.config.*;
import org.springframework.beans.factory.support.*;

public class Main {
    public static class User {
        String name;
        User boss;
        List<Object> items;
        Map<String, User> team;
        public User() {}
        public User(String name) { this.name = name; }
        public void setName(String name) { this.name = name; }
        public void setBoss(User boss) { this.boss = boss; }
        public void setItems(List<Object> items) { this.items = items; }
        public void setTeam(Map<String, User> team) { this.team = team; }
        public String toString() { return name + "(" + boss + ", " + items + ", " + team + ")"; }
    }

    public static void main(String[] args) {
        DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
        Map<String, String> entries = new LinkedHashMap<>();
        entries.put("ann.(class)", "Main$User");
        entries.put("ann.$0", "Ann");
        entries.put("bob.(parent)", "ann");
        entries.put("bob.name", "Bob");
        entries.put("bob.boss(ref)", "ann");
        System.out.println(new PropertiesBeanDefinitionReader(factory).registerBeanDefinitions(entries));
        System.out.println(factory.getBeanDefinition("bob") + " " + factory.getBean("bob"));

        ManagedList<Object> items = new ManagedList<>();
        items.add(new RuntimeBeanReference("ann"));
        items.addAll(List.of(new TypedStringValue("7", Integer.class), "text"));
        for (Object item : items) System.out.println(item);
        ManagedMap<String, Object> team = new ManagedMap<>();
        team.put("first", new RuntimeBeanReference("bob"));
        MutablePropertyValues values = new MutablePropertyValues(Map.of("items", items)).add("team", team);
        values.addPropertyValue("name", "Cy");
        for (PropertyValue value : values) System.out.println(value.getName() + "=" + value.getValue());
        RootBeanDefinition cy = new RootBeanDefinition(User.class, null, values);
        String name = BeanDefinitionReaderUtils.registerWithGeneratedName(cy, factory);
        System.out.println(name + " " + factory.getBean(name));

        AbstractBeanDefinition copy = cy.cloneBeanDefinition();
        System.out.println(copy.equals(cy) + " " + (copy.hashCode() == cy.hashCode()));
        copy.getPropertyValues().removePropertyValue("team");
        System.out.println(copy.equals(cy) + " " + values.changesSince(copy.getPropertyValues()));

        BeanDefinitionRegistry registry = new SimpleBeanDefinitionRegistry();
        for (String each : List.of("orders", "users", "billing", "audit", "mail")) registry.registerBeanDefinition(each, copy);
        System.out.println(Arrays.toString(registry.getBeanDefinitionNames()) + " " + DefaultBeanNameGenerator.INSTANCE.generateBeanName(copy, registry));
    }
}
