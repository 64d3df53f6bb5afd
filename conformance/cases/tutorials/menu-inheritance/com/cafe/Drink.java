package com.cafe;

import java.util.List;
import java.util.Properties;

public class Drink {
    private String name;
    private List<String> parts;
    private Properties prices;

    public void setName(String name) {
        this.name = name;
    }

    public void setParts(List<String> parts) {
        this.parts = parts;
    }

    public void setPrices(Properties prices) {
        this.prices = prices;
    }

    public String line() {
        return String.format("%-10s %5s  %s", name, prices.getProperty(name, "ask"), String.join(", ", parts));
    }
}
