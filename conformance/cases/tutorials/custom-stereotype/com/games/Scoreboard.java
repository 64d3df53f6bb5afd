package com.games;

import org.springframework.stereotype.Service;

@Service
public class Scoreboard {}
