// A BeanDefinitionRegistryPostProcessor registers one bean per configured tenant.
package saas;

import java.util.Arrays;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.EnvironmentAware;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.PropertySource;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;

class Tenant {
    private String id;
    private int quota;

    public void setId(String id) {
        this.id = id;
    }

    public void setQuota(int quota) {
        this.quota = quota;
    }

    @Override public String toString() {
        return String.format("%-6s|%5d", id, quota);
    }
}

class TenantRegistrar implements BeanDefinitionRegistryPostProcessor, EnvironmentAware {
    private Environment env;

    @Override public void setEnvironment(Environment env) {
        this.env = env;
    }

    @Override public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {
        for (String id : StringUtils.tokenizeToStringArray(env.getRequiredProperty("tenants"), ",")) {
            RootBeanDefinition bd = new RootBeanDefinition(Tenant.class);
            bd.getPropertyValues().add("id", id).add("quota", env.getProperty("quota." + id, "100"));
            registry.registerBeanDefinition("tenant." + id, bd);
        }
    }
}

@Configuration
@PropertySource("classpath:tenants.properties")
public class Saas {

    @Bean static TenantRegistrar registrar() {
        return new TenantRegistrar();
    }

    @Bean Runnable listing(Tenant[] tenants) {
        return () -> Arrays.stream(tenants).forEach(System.out::println);
    }

    public static void main(String[] args) {
        new AnnotationConfigApplicationContext(Saas.class).getBean("listing", Runnable.class).run();
    }
}
