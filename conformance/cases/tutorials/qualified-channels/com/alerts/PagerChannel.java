package com.alerts;

import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

@Component
@Qualifier("urgent")
@Order(1)
public class PagerChannel implements Channel {

    public String send(String m) {
        return "pager:" + m.length();
    }
}
