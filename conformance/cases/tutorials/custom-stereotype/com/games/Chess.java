package com.games;


@Game
public class Chess {}
