package com.bank;

import java.math.BigDecimal;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration
public class HeadOffice {

    @Bean Rate rate() {
        return new Rate(new BigDecimal("2.5"));
    }

    @Bean Calculator central() {
        return new Calculator(rate());
    }
}
