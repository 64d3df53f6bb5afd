// Building bean definitions by hand in a DefaultListableBeanFactory.
package lowlevel;

import java.time.Duration;
import java.util.Arrays;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.GenericBeanDefinition;

class Pump {
    private final int litres;

    public Pump(int litres) {
        this.litres = litres;
        System.out.println("pump built");
    }

    int rate() {
        return litres;
    }
}

class Pool {
    private Pump pump;
    private long volume;

    public void setPump(Pump pump) {
        this.pump = pump;
    }

    public void setVolume(long volume) {
        this.volume = volume;
    }

    public void drain() {
        System.out.println("drained in " + Duration.ofMinutes(volume / pump.rate()));
    }
}

public class BareFactory {

    public static void main(String[] args) {
        DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
        factory.registerBeanDefinition("pump", BeanDefinitionBuilder.genericBeanDefinition(Pump.class).addConstructorArgValue("40").getBeanDefinition());
        GenericBeanDefinition pool = new GenericBeanDefinition();
        pool.setBeanClass(Pool.class);
        pool.getPropertyValues().add("pump", new RuntimeBeanReference("pump")).add("volume", "5000");
        pool.setDestroyMethodName("drain");
        factory.registerBeanDefinition("pool", pool);
        System.out.println(factory.getBeanDefinitionCount() + " definitions, nothing built yet");
        factory.getBean("pool");
        System.out.println(Arrays.toString(factory.getDependenciesForBean("pool")));
        factory.destroySingletons();
    }
}
