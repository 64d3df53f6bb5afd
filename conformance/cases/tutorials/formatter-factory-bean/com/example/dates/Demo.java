// A FactoryBean and the ampersand prefix.
package com.example.dates;

import java.time.LocalDate;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Demo {

    public static void main(String[] args) {
        var ctx = new ClassPathXmlApplicationContext("dates.xml");
        ctx.getBean(Diary.class).week(LocalDate.of(2024, 2, 28));
        System.out.println(ctx.getBean("formatter").getClass().getSimpleName());
        System.out.println("built " + ctx.getBean("&formatter", FormatterFactoryBean.class).getBuilt());
    }
}
