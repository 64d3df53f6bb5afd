package com.host;

import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

@Component
public class NoticeBoard {
    private final MultiValueMap<String, String> notices = new LinkedMultiValueMap<>();

    @EventListener public void pin(Notice n) {
        notices.add(n.from(), n.text());
    }

    @EventListener public void refreshed(ContextRefreshedEvent e) {
        System.out.println("refreshed " + (e.getApplicationContext().getParent() == null ? "root" : "child"));
    }

    @Override public String toString() {
        return notices.toString();
    }
}
