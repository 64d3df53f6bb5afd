package com.shop.shipping;


public enum Speed { STANDARD, EXPRESS, PICKUP }
