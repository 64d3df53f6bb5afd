package com.games;

import org.springframework.context.annotation.Lazy;

@Game(players = 1)
@Lazy
public class Patience {

    public Patience() {
        System.out.println("shuffling");
    }
}
