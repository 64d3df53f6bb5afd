package com.zoo;

import java.util.Map;
import java.util.TreeMap;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

@Component
public class Keeper {
    @Autowired private Map<String, Animal> animals;

    public void feed() {
        new TreeMap<>(animals).forEach((name, a) -> System.out.println("Feeding " + a.describe() + " (bean " + name + ")"));
    }
}
