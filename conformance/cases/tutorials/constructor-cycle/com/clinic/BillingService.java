package com.clinic;

import java.math.BigDecimal;
import org.springframework.stereotype.Service;

@Service
public class BillingService {
    private final AppointmentService appointments;

    public BillingService(AppointmentService appointments) {
        this.appointments = appointments;
    }

    public BigDecimal due(String patient) {
        return new BigDecimal("45.00").multiply(new BigDecimal(appointments.visits(patient)));
    }
}
