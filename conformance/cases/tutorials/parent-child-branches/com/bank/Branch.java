package com.bank;

import java.math.BigDecimal;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration
public class Branch {

    @Bean Rate rate() {
        return new Rate(new BigDecimal("3.125"));
    }

    @Bean Calculator local(Rate rate) {
        return new Calculator(rate);
    }
}
