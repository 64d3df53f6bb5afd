// Scanning for a custom stereotype only and reading it back from the beans.
package com.games;

import java.util.TreeSet;
import org.springframework.context.annotation.ClassPathBeanDefinitionScanner;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.type.filter.AnnotationTypeFilter;

public class Club {

    public static void main(String[] args) {
        var ctx = new GenericApplicationContext();
        var scanner = new ClassPathBeanDefinitionScanner(ctx, false);
        scanner.addIncludeFilter(new AnnotationTypeFilter(Game.class));
        scanner.scan("com.games");
        ctx.refresh();
        System.out.println("scoreboard: " + ctx.containsBean("scoreboard"));
        new TreeSet<>(ctx.getBeansWithAnnotation(Game.class).keySet()).forEach(name ->
                System.out.println(name + " " + "*".repeat(ctx.findAnnotationOnBean(name, Game.class).players())));
        ctx.close();
    }
}
