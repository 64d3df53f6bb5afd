package com.host;


public record Notice(String from, String text) {}
