package com.vault;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.springframework.beans.BeansException;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.PropertyValue;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.TypedStringValue;

public class Decoder implements BeanFactoryPostProcessor {

    @Override public void postProcessBeanFactory(ConfigurableListableBeanFactory factory) throws BeansException {
        for (String name : factory.getBeanDefinitionNames()) {
            MutablePropertyValues values = factory.getBeanDefinition(name).getPropertyValues();
            for (PropertyValue pv : values.getPropertyValues()) {
                if (pv.getValue() instanceof TypedStringValue v && v.getValue().startsWith("b64:")) {
                    values.add(pv.getName(), new String(Base64.getDecoder().decode(v.getValue().substring(4)), StandardCharsets.UTF_8));
                    System.out.println("decoded " + name + "." + pv.getName());
                }
            }
        }
    }
}
