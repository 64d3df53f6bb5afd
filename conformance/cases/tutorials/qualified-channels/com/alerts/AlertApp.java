// One qualifier groups several beans; @Primary picks the single default.
package com.alerts;

import org.springframework.context.annotation.AnnotationConfigApplicationContext;

public class AlertApp {

    public static void main(String[] args) throws Exception {
        var ctx = new AnnotationConfigApplicationContext("com.alerts");
        ctx.getBean(Alerts.class).raise("Cellar is flooding");
        ctx.close();
    }
}
