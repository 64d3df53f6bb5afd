// A BeanFactoryPostProcessor rewrites encoded property values before beans exist.
package com.vault;

import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Main {

    public static void main(String[] args) {
        new ClassPathXmlApplicationContext("banners.xml").close();
    }
}
