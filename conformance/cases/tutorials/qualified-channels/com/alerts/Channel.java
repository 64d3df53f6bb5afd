package com.alerts;


public interface Channel { String send(String message); }
