// Setter and constructor injection in XML with an inner bean and a map.
package com.library;

import java.time.LocalDate;
import org.springframework.context.ApplicationContext;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class MainApp {

    public static void main(String[] args) {
        ApplicationContext context = new ClassPathXmlApplicationContext("Beans.xml");
        Desk desk = (Desk) context.getBean("desk");
        desk.report(LocalDate.of(2024, 3, 15));
    }
}
