// The order of all lifecycle callbacks on a single bean.
package pottery;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import org.springframework.beans.factory.BeanNameAware;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

class Kiln implements BeanNameAware, ApplicationContextAware, InitializingBean, DisposableBean {
    private int step;

    void log(String what) {
        System.out.printf("%02d. %s%n", ++step, what);
    }

    public void setBeanName(String name) {
        log("named " + name);
    }

    public void setApplicationContext(ApplicationContext c) {
        log("context knows me: " + c.containsBean("kiln"));
    }

    @PostConstruct void inspect() {
        log("@PostConstruct");
    }

    public void afterPropertiesSet() {
        log("afterPropertiesSet");
    }

    void heat() {
        log("heating");
    }

    @PreDestroy void unload() {
        log("@PreDestroy");
    }

    public void destroy() {
        log("destroy");
    }

    void cool() {
        log("cooling");
    }
}

class Watcher implements BeanPostProcessor {

    @Override public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof Kiln k) k.log("before init");
        return bean;
    }

    @Override public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof Kiln k) k.log("after init");
        return bean;
    }
}

@Configuration
public class Studio {

    @Bean static Watcher watcher() {
        return new Watcher();
    }

    @Bean(initMethod = "heat", destroyMethod = "cool") Kiln kiln() {
        return new Kiln();
    }

    public static void main(String[] args) {
        var ctx = new AnnotationConfigApplicationContext(Studio.class);
        ctx.getBean(Kiln.class).log("firing");
        ctx.close();
    }
}
