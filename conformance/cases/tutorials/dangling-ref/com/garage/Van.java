package com.garage;


public class Van {
    private final Engine engine;

    public Van(Engine engine) {
        this.engine = engine;
    }

    public void drive() {
        System.out.println("Driving with " + engine.getPower() + " kW");
    }
}
