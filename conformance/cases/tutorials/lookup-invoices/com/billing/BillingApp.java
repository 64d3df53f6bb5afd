// @Lookup and ObjectFactory compared with injecting a prototype directly.
package com.billing;

import org.springframework.context.annotation.AnnotationConfigApplicationContext;

public class BillingApp {

    public static void main(String[] args) {
        var ctx = new AnnotationConfigApplicationContext("com.billing");
        Clerk clerk = ctx.getBean(Clerk.class);
        clerk.bill("10.50");
        clerk.bill("4.25");
        ctx.close();
    }
}
