package com.weather;


public interface Scale { String show(double celsius); }
