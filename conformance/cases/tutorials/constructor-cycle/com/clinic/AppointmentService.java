package com.clinic;

import org.springframework.stereotype.Service;

@Service
public class AppointmentService {
    private final BillingService billing;

    public AppointmentService(BillingService billing) {
        this.billing = billing;
    }

    public int visits(String patient) {
        return patient.length() % 4;
    }

    public String summary(String patient) {
        return patient + " owes " + billing.due(patient);
    }
}
