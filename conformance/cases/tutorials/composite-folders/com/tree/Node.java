package com.tree;


public interface Node {
    long size();
    void print(String indent);
}
