// Constructor injection in a circle cannot be resolved.
package com.clinic;

import org.springframework.context.annotation.AnnotationConfigApplicationContext;

public class ClinicApp {

    public static void main(String[] args) {
        var ctx = new AnnotationConfigApplicationContext();
        ctx.scan("com.clinic");
        System.out.println("scanned, refreshing");
        ctx.refresh();
        System.out.println(ctx.getBean(AppointmentService.class).summary("P-001"));
    }
}
