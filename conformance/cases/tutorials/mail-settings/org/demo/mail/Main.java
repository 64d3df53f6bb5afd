// Reading typed values from a properties file with @Value and Environment.
package org.demo.mail;

import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.Environment;

public class Main {

    public static void main(String[] args) {
        var ctx = new AnnotationConfigApplicationContext(AppConfig.class);
        System.out.println(ctx.getBean(MailSettings.class));
        Environment env = ctx.getEnvironment();
        System.out.println(env.getProperty("mail.retries", Integer.class) * 2);
        System.out.println(env.getProperty("mail.html", Boolean.class, false));
        ctx.close();
    }
}
