// Java config using legacy XML beans made by factory methods.
package com.payroll;

import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ImportResource;

@Configuration
@ComponentScan
@ImportResource("classpath:legacy.xml")
public class PayrollApp {

    public static void main(String[] args) {
        new AnnotationConfigApplicationContext(PayrollApp.class).getBean(Payroll.class).print(2400);
    }
}
