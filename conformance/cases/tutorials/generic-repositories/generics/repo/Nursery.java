// Generic type arguments act as qualifiers, even in an abstract base class.
package generics.repo;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.ResolvableType;
import org.springframework.stereotype.Service;

record Plant(String name, int height) {}

record Tool(String name) {}

class Store<T> {
    private final List<T> rows = new ArrayList<>();

    void save(T row) {
        rows.add(row);
    }

    Stream<T> all() {
        return rows.stream();
    }
}

abstract class CrudService<T> {
    @Autowired protected Store<T> store;

    long add(T row) {
        store.save(row);
        return store.all().count();
    }
}

@Service
class PlantService extends CrudService<Plant> {

    double averageHeight() {
        return store.all().mapToInt(Plant::height).average().orElse(0);
    }
}

@Service
class ToolService extends CrudService<Tool> {}

@Configuration
@Import({PlantService.class, ToolService.class})
public class Nursery {

    @Bean Store<Plant> plants() {
        return new Store<>();
    }

    @Bean Store<Tool> tools() {
        return new Store<>();
    }

    public static void main(String[] args) {
        var ctx = new AnnotationConfigApplicationContext(Nursery.class);
        var plants = ctx.getBean(PlantService.class);
        plants.add(new Plant("fern", 40));
        plants.add(new Plant("ivy", 95));
        System.out.println(ctx.getBean(ToolService.class).add(new Tool("rake")));
        System.out.println(plants.averageHeight());
        System.out.println(List.of(ctx.getBeanNamesForType(ResolvableType.forClassWithGenerics(Store.class, Tool.class))));
    }
}
