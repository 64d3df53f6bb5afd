package com.harbour;


public class Ship {
    private Pilot pilot;

    public void setPilot(Pilot pilot) {
        System.out.println("ship gets a pilot");
        this.pilot = pilot;
    }

    public Pilot getPilot() {
        return pilot;
    }
}
