// Why is my @Autowired field null inside the constructor?
package question;

import jakarta.annotation.PreDestroy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.stereotype.Repository;
import org.springframework.stereotype.Service;

@Repository
class CityDao {

    List<String> findAll() {
        return Arrays.asList("Northby", "Eastwick");
    }

    @PreDestroy void close() {
        System.out.println("dao closed");
    }
}

@Service
class CityCache {
    @Autowired private CityDao dao;
    final List<String> cities;

    CityCache() {
        System.out.println("loading cities");
        cities = new ArrayList<>(dao.findAll());
    }
}

public class App {

    public static void main(String[] args) {
        ApplicationContext ctx = new AnnotationConfigApplicationContext(CityDao.class, CityCache.class);
        System.out.println(ctx.getBean(CityCache.class).cities);
    }
}
