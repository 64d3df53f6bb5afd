package com.zoo;


public class Heron implements Animal {}
