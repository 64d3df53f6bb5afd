package com.vault;


public class Banner {
    private String text;

    public void setText(String text) {
        this.text = text;
    }

    public void show() {
        System.out.println("** " + text + " **");
    }
}
