package com.library;

import java.math.BigDecimal;

public class FinePolicy {
    private final BigDecimal perDay;
    private final int graceDays;

    public FinePolicy(BigDecimal perDay, int graceDays) {
        this.perDay = perDay;
        this.graceDays = graceDays;
    }

    public BigDecimal fine(long days) {
        return perDay.multiply(BigDecimal.valueOf(Math.max(0, days - graceDays)));
    }
}
