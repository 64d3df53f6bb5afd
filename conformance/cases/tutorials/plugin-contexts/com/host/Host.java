// Events published in an XML child context also reach the annotated parent.
package com.host;

import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.support.ClassPathXmlApplicationContext;

public class Host {

    public static void main(String[] args) {
        var root = new AnnotationConfigApplicationContext(NoticeBoard.class);
        var child = new ClassPathXmlApplicationContext(new String[] {"plugin.xml"}, root);
        child.getBean(Plugin.class).work();
        child.close();
        System.out.println("root active: " + root.isActive());
        root.close();
    }
}
