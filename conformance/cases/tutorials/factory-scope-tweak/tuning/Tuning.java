// A BeanFactoryPostProcessor changes the scope and laziness of scanned beans.
package tuning;

import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.stereotype.Component;
import org.springframework.util.PatternMatchUtils;

@Component
class ScratchBuffer {
    final StringBuilder text = new StringBuilder();
}

@Component
class HeavyIndex {

    HeavyIndex() {
        System.out.println("building the index");
    }
}

@Component
class Tuner implements BeanFactoryPostProcessor, PriorityOrdered {

    @Override public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE;
    }

    @Override public void postProcessBeanFactory(ConfigurableListableBeanFactory bf) {
        for (String name : bf.getBeanDefinitionNames()) {
            BeanDefinition bd = bf.getBeanDefinition(name);
            if (PatternMatchUtils.simpleMatch("*Buffer", name)) bd.setScope(BeanDefinition.SCOPE_PROTOTYPE);
            if (name.startsWith("heavy")) bd.setLazyInit(true);
            if (!name.contains(".")) System.out.printf("%-14s %-10s lazy=%b%n", name, bd.getScope(), bd.isLazyInit());
        }
    }
}

public class Tuning {

    public static void main(String[] args) {
        var ctx = new AnnotationConfigApplicationContext("tuning");
        ctx.getBean(ScratchBuffer.class).text.append("draft");
        System.out.println("length " + ctx.getBean(ScratchBuffer.class).text.length());
        ctx.getBean(HeavyIndex.class);
    }
}
