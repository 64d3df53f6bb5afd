package com.payroll;

import jakarta.annotation.Resource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;

@Service
public class Payroll {
    @Autowired private TaxTable table;
    @Resource(name = "apprentice") private TaxTable low;

    public void print(long gross) {
        System.out.println("staff " + table.net(gross) + ", apprentice " + low.net(gross));
    }
}
