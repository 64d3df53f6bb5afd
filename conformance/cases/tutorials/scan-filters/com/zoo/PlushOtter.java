package com.zoo;


public class PlushOtter implements Animal {}
