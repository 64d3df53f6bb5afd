package com.kitchen;

import org.springframework.stereotype.Controller;

@Controller
public class ShopWindow {

    public ShopWindow() {
        System.out.println("window dressed");
    }
}
