// Autowiring an object made with new, and reaching the context from static code.
package jobs;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.stereotype.Component;

@Component
class ContextHolder implements ApplicationContextAware {
    static ApplicationContext context;

    @Override public void setApplicationContext(ApplicationContext c) {
        context = c;
    }
}

@Component
class WorkCalendar {

    LocalDate nextWorkday(LocalDate d) {
        return Stream.iterate(d.plusDays(1), x -> x.plusDays(1)).filter(x -> x.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0).findFirst().get();
    }
}

class ReminderJob {
    @Autowired WorkCalendar calendar;
    @Resource LocalDate today;

    @PostConstruct void init() {
        System.out.println("next reminder " + calendar.nextWorkday(today));
    }
}

public class Jobs {

    public static void main(String[] args) {
        var ctx = new AnnotationConfigApplicationContext("jobs");
        ctx.getBeanFactory().registerSingleton("today", LocalDate.of(2025, 1, 3));
        ReminderJob job = new ReminderJob();
        System.out.println("wired: " + (job.calendar != null));
        AutowireCapableBeanFactory factory = ContextHolder.context.getAutowireCapableBeanFactory();
        factory.autowireBean(job);
        factory.initializeBean(job, "reminder");
        try {
            ctx.getBean(ReminderJob.class);
        } catch (NoSuchBeanDefinitionException e) {
            System.out.println(e.getMessage());
        }
    }
}
