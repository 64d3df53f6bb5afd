package com.payroll;


public class TaxTable {
    private final int percent;

    private TaxTable(int percent) {
        this.percent = percent;
    }

    public static TaxTable of(int percent) {
        return new TaxTable(percent);
    }

    public TaxTable reduced() {
        return new TaxTable(percent / 2);
    }

    public long net(long gross) {
        return gross - gross * percent / 100;
    }
}
