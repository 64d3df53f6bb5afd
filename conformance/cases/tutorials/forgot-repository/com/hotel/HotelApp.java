// The implementation lacks @Repository, so there is no bean to inject.
package com.hotel;

import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

public class HotelApp {

    public static void main(String[] args) {
        ApplicationContext ctx = new AnnotationConfigApplicationContext(HotelConfig.class);
        System.out.println(ctx.getBean(BookingService.class).firstFree());
    }
}
