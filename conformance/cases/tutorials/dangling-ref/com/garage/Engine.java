package com.garage;


public class Engine {
    private int power;

    public void setPower(int power) {
        this.power = power;
    }

    public int getPower() {
        return power;
    }

    public void off() {
        System.out.println("engine off");
    }
}
