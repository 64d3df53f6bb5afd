// A child context sees its parent's beans and may shadow them.
package com.bank;

import java.util.TreeMap;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

public class Hierarchy {

    public static void main(String[] args) {
        var parent = new AnnotationConfigApplicationContext(HeadOffice.class);
        var child = new AnnotationConfigApplicationContext();
        child.setParent(parent);
        child.register(Branch.class);
        child.refresh();
        new TreeMap<>(BeanFactoryUtils.beansOfTypeIncludingAncestors(child, Calculator.class)).forEach((n, c) -> System.out.println(n + " " + c.interest(999)));
        System.out.println(parent.containsBean("local") + " " + child.containsLocalBean("central"));
        child.close();
        parent.close();
    }
}
