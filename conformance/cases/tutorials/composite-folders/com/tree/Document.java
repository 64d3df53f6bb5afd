package com.tree;


public record Document(String name, long size) implements Node {

    public void print(String indent) {
        System.out.println(indent + name + " " + size);
    }
}
