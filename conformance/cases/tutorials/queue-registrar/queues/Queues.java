// An ImportBeanDefinitionRegistrar creates one bean per annotation value.
package queues;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayDeque;
import java.util.Deque;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.type.AnnotationMetadata;

@Retention(RetentionPolicy.RUNTIME)
@Import(QueueRegistrar.class)
@interface EnableQueues { String[] value(); }

class JobQueue {
    final Deque<String> jobs = new ArrayDeque<>();
    final String label;

    JobQueue(String label) {
        this.label = label;
    }

    public String toString() {
        return label + jobs;
    }
}

class QueueRegistrar implements ImportBeanDefinitionRegistrar {

    @Override public void registerBeanDefinitions(AnnotationMetadata md, BeanDefinitionRegistry registry) {
        for (String q : (String[]) md.getAnnotationAttributes(EnableQueues.class.getName()).get("value")) {
            registry.registerBeanDefinition(q + "Queue", BeanDefinitionBuilder.rootBeanDefinition(JobQueue.class).addConstructorArgValue(q).getBeanDefinition());
        }
    }
}

@Configuration
@EnableQueues({"fast", "bulk"})
public class Queues {

    @Autowired void fill(@Qualifier("bulkQueue") JobQueue q) {
        q.jobs.add("reindex");
        q.jobs.push("backup");
    }

    public static void main(String[] args) {
        System.out.println(new AnnotationConfigApplicationContext(Queues.class).getBeansOfType(JobQueue.class));
    }
}
