package com.billing;

import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Lookup;
import org.springframework.stereotype.Component;

@Component
public class Clerk {
    @Autowired private Invoice stale;
    @Autowired private ObjectFactory<Invoice> factory;

    @Lookup public Invoice blank() {
        return null;
    }

    public void bill(String amount) {
        System.out.printf("field=%s factory=%s lookup=%s%n", stale.add(amount).total(), factory.getObject().add(amount).total(), blank().add(amount).total());
    }
}
