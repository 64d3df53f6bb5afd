package com.alerts;

import org.springframework.context.annotation.Primary;
import org.springframework.stereotype.Component;

@Component
@Primary
public class LetterChannel implements Channel {

    public String send(String m) {
        return "letter:" + m;
    }
}
