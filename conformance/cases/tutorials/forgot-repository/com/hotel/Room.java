package com.hotel;


public record Room(int number, boolean free) {}
