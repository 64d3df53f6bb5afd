package com.zoo;


public interface Animal {

    default String describe() {
        return getClass().getSimpleName().toLowerCase();
    }
}
