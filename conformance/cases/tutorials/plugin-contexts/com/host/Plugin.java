package com.host;

import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;

public class Plugin implements ApplicationContextAware {
    private ApplicationContext context;
    private NoticeBoard board;

    public void setBoard(NoticeBoard board) {
        this.board = board;
    }

    @Override public void setApplicationContext(ApplicationContext context) {
        this.context = context;
    }

    public void work() {
        context.publishEvent(new Notice("plugin", "started"));
        context.publishEvent(new Notice("plugin", "done"));
        System.out.println(board);
    }
}
