package com.games;


@Game(players = 4)
public class Ludo {}
