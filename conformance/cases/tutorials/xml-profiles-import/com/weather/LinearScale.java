package com.weather;


public class LinearScale implements Scale {
    private double factor = 1;
    private double offset;
    private char symbol;

    public void setFactor(double factor) {
        this.factor = factor;
    }

    public void setOffset(double offset) {
        this.offset = offset;
    }

    public void setSymbol(char symbol) {
        this.symbol = symbol;
    }

    public String show(double c) {
        return Math.round(c * factor + offset) + "" + symbol;
    }
}
