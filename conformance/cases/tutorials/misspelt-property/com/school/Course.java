package com.school;

import java.util.Collections;
import java.util.List;

public class Course {
    private String title;
    private List<Integer> marks;

    public void setTitle(String title) {
        this.title = title;
    }

    public void setMarks(List<Integer> marks) {
        this.marks = marks;
    }

    public String best() {
        return title + ": " + Collections.max(marks);
    }
}
