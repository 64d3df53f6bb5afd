package com.bus;


public record LeapYear(int year) {}
