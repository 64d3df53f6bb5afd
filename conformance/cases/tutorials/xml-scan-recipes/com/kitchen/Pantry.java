package com.kitchen;

import jakarta.annotation.Resource;
import java.util.Map;
import org.springframework.stereotype.Repository;

@Repository
public class Pantry {
    @Resource(name = "stock") private Map<String, Integer> stock;

    public boolean take(String item, int grams) {
        if (stock.getOrDefault(item, 0) < grams) {
            return false;
        }
        stock.computeIfPresent(item, (k, v) -> v - grams);
        return true;
    }
}
