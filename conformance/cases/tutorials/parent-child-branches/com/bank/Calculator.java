package com.bank;

import java.math.BigDecimal;
import java.math.RoundingMode;

public record Calculator(Rate rate) {

    BigDecimal interest(int amount) {
        return rate.percent().multiply(BigDecimal.valueOf(amount)).movePointLeft(2).setScale(2, RoundingMode.HALF_UP);
    }
}
