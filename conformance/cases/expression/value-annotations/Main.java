// @Value with expressions over placeholders, beans, system properties and the environment.
import java.util.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.context.support.*;

public class Main {
    @Configuration
    @PropertySource("classpath:app.properties")
    static class Config {
        @Bean Report report() { return new Report(); }
        @Bean Workers workers() { return new Workers(); }
        @Bean String banner(@Value("#{workers.count() + ' workers'}") String text) { return text; }
    }

    public static class Workers {
        public Map<String, Integer> getSalaries() { return new TreeMap<>(Map.of("ann", 35000, "bob", 47000)); }
        public int count() { return 2; }
    }

    public static class Report {
        @Value("#{'${names}'.split(',')}") List<String> names;
        @Value("#{${limits}}") Map<String, Integer> limits;
        @Value("#{${limits}.high}") Integer high;
        @Value("#{${limits}['none'] ?: 5}") int fallback;
        @Value("#{${limits}.?[value > '1']}") Map<String, Integer> above;
        @Value("#{${timeout} * 1000}") long millis;
        @Value("#{systemProperties['no.such'] ?: 'default'}") String missing;
        @Value("#{systemProperties['file.separator']}") char separator;
        @Value("#{environment['timeout']}") int seconds;
        @Value("#{environment.timeout}") String viaProperty;
        @Value("#{environment.getProperty('none', 'x')}") String viaMethod;
        @Value("#{@environment.activeProfiles.length}") int profiles;
        @Value("#{workers.salaries['bob'] > 40000 ? 'senior' : 'junior'}") String grade;
        @Value("#{workers.salaries.ann}") double salary;
        @Value("#{workers}") Workers workers;
        @Value("#{null}") String nothing;
        @Value("${none:#{null}}") Integer optional;
        @Value("#{T(java.time.Duration).ofSeconds(${timeout})}") java.time.Duration duration;
        @Value("#{T(java.lang.Math).random() < 1}") boolean always;
        @Value("Hello #{workers.count()} and #{null}!") String greeting;
        @Value("#{{1, 2, 3}}") int[] numbers;
        @Value("#{beanFactory.containsBean('workers')}") boolean known;
    }

    public static void main(String[] args) {
        try (var context = new AnnotationConfigApplicationContext(Config.class)) {
            Report r = context.getBean(Report.class);
            System.out.println(Arrays.asList(r.names, r.limits, r.high, r.fallback, r.above, r.millis, r.missing, r.separator));
            System.out.println(Arrays.asList(r.seconds, r.viaProperty, r.viaMethod, r.profiles, r.grade, r.salary, r.nothing));
            System.out.println(Arrays.asList(r.optional, r.duration, r.always, r.greeting, Arrays.toString(r.numbers), r.known));
            System.out.println(context.getBean("banner") + " " + (r.workers == context.getBean(Workers.class)));
        }
    }
}
