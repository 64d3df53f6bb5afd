// A deferred selector supplies a default only when the user defined no exporter.
package com.export;

import java.util.List;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

public class ExportApp {

    public static void main(String[] args) {
        for (String profile : List.of("cli", "web")) {
            var ctx = new AnnotationConfigApplicationContext();
            ctx.getEnvironment().setActiveProfiles(profile);
            ctx.register(UserConfig.class);
            ctx.refresh();
            System.out.println(profile + ": " + ctx.getBean(Exporter.class).export(List.of("pear", "3")));
            ctx.close();
        }
    }
}
