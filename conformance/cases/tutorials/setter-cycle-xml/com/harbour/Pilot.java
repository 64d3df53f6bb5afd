package com.harbour;

import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextRefreshedEvent;

public class Pilot implements ApplicationListener<ContextRefreshedEvent> {
    private Ship ship;

    public void setShip(Ship ship) {
        System.out.println("pilot boards, ship ready: " + (ship.getPilot() != null));
        this.ship = ship;
    }

    @Override public void onApplicationEvent(ContextRefreshedEvent event) {
        System.out.println("loop closed: " + (ship.getPilot() == this));
    }
}
