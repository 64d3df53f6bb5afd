package com.bank;

import java.math.BigDecimal;

public record Rate(BigDecimal percent) {}
