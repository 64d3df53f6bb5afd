package com.bus;


public record Initials(String phrase) {}
