// State pattern: handlers are looked up in an injected map by bean name.
package com.tickets;

import org.springframework.context.annotation.AnnotationConfigApplicationContext;

public class Tracker {

    public static void main(String[] args) {
        Workflow w = new AnnotationConfigApplicationContext(States.class, Workflow.class).getBean(Workflow.class);
        for (String action : "submit delete reject submit approve submit".split(" ")) {
            try {
                System.out.println(action + " -> " + w.fire(action));
            } catch (IllegalArgumentException e) {
                System.out.println("refused: " + e.getMessage());
            }
        }
    }
}
