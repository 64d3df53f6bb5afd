package com.shop.shipping;

import org.springframework.stereotype.Component;

@Component
public class StandardTariff implements Tariff {

    public Speed speed() {
        return Speed.STANDARD;
    }

    public double price(double kg) {
        return 3 + Math.ceil(kg) * 0.8;
    }
}
