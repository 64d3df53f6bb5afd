package com.tree;

import java.util.Collections;
import java.util.List;
import org.springframework.beans.factory.BeanNameAware;

public class Folder implements Node, BeanNameAware {
    private String name;
    private List<Node> children = Collections.emptyList();

    public void setBeanName(String name) {
        this.name = name;
    }

    public void setChildren(List<Node> children) {
        this.children = children;
    }

    public void open() {
        System.out.println("opened " + name);
    }

    public long size() {
        return children.stream().mapToLong(Node::size).sum();
    }

    public void print(String indent) {
        System.out.println(indent + name + "/ " + size());
        children.forEach(c -> c.print(indent + "  "));
    }
}
