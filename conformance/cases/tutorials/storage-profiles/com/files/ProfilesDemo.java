// Starting the same configuration under different profiles.
package com.files;

import java.util.Arrays;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

public class ProfilesDemo {

    static void run(String... profiles) {
        try (var ctx = new AnnotationConfigApplicationContext()) {
            ctx.getEnvironment().setActiveProfiles(profiles);
            ctx.scan("com.files");
            ctx.refresh();
            Storage s = ctx.getBeanProvider(Storage.class).getIfAvailable(() -> f -> "nowhere");
            System.out.println(Arrays.toString(profiles) + " -> " + s.locate("docs/../img/logo.png"));
        }
    }

    public static void main(String[] args) {
        run();
        run("prod");
        run("prod", "archive");
    }
}
