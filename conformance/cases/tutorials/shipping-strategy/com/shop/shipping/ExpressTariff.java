package com.shop.shipping;

import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
public class ExpressTariff implements Tariff {
    @Value("${express.base:9.5}") private double base;

    public Speed speed() {
        return Speed.EXPRESS;
    }

    public double price(double kg) {
        return base + kg * 2;
    }
}
