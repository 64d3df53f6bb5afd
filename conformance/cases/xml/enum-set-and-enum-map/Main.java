// Which XML values Spring turns into an EnumSet or an EnumMap, with and without a conversion service.
import java.time.DayOfWeek;
import java.util.*;
import org.springframework.beans.BeansException;
import org.springframework.context.support.GenericXmlApplicationContext;
import org.springframework.core.convert.support.DefaultConversionService;

public class Main {
    public static class Rota {
        private Object given;
        public void setDays(EnumSet<DayOfWeek> days) { given = days; }
        public void setHours(EnumMap<DayOfWeek, Integer> hours) { given = hours; }
    }

    public static void main(String[] args) {
        for (boolean withService : new boolean[] {false, true}) {
            try (var context = new GenericXmlApplicationContext("app.xml")) {
                if (withService) context.getBeanFactory().setConversionService(new DefaultConversionService());
                for (String name : context.getBeanDefinitionNames()) {
                    try {
                        System.out.println(name + ": " + context.getBean(name, Rota.class).given);
                    } catch (BeansException e) {
                        System.out.println(name + ": " + e.getCause());
                    }
                }
            }
        }
    }
}
