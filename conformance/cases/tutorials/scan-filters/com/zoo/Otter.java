package com.zoo;


public class Otter implements Animal {}
