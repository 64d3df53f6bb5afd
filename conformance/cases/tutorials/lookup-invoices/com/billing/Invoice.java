package com.billing;

import jakarta.annotation.PreDestroy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Component;

@Component
@Scope("prototype")
public class Invoice {
    private final List<BigDecimal> lines = new ArrayList<>();

    public Invoice add(String amount) {
        lines.add(new BigDecimal(amount));
        return this;
    }

    public BigDecimal total() {
        return lines.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    @PreDestroy public void shred() {
        System.out.println("never called for prototypes");
    }
}
