package com.shop.shipping;


public interface Tariff {
    Speed speed();
    double price(double kg);
}
