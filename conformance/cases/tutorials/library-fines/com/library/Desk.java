package com.library;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Map;

public class Desk {
    private FinePolicy policy;
    private Map<String, String> loans;

    public void setPolicy(FinePolicy policy) {
        this.policy = policy;
    }

    public void setLoans(Map<String, String> loans) {
        this.loans = loans;
    }

    public void report(LocalDate today) {
        loans.forEach((title, due) -> {
            long late = ChronoUnit.DAYS.between(LocalDate.parse(due), today);
            System.out.printf("%-15s %3d days %6s%n", title, late, policy.fine(late));
        });
    }
}
