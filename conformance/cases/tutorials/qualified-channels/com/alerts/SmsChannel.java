package com.alerts;

import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Qualifier("urgent")
@Order(2)
public class SmsChannel implements Channel {

    public String send(String m) {
        return "sms:" + m.substring(0, Math.min(10, m.length()));
    }
}
