package com.kitchen;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;

@Service("baker")
public class Baker {
    private Pantry pantry;
    @Value("${loaf.flour}") private int flour;

    @Autowired public void setPantry(Pantry pantry) {
        this.pantry = pantry;
    }

    public int bakeAll() {
        int loaves = 0;
        while (pantry.take("flour", flour)) loaves++;
        return loaves;
    }
}
