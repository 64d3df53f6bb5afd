package com.example.dates;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.util.Assert;

public class FormatterFactoryBean implements FactoryBean<DateTimeFormatter> {
    private String pattern;
    private int built;

    public void setPattern(String pattern) {
        this.pattern = pattern;
    }

    public int getBuilt() {
        return built;
    }

    @Override public DateTimeFormatter getObject() {
        Assert.hasText(pattern, "pattern is required");
        built++;
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
    }

    @Override public Class<?> getObjectType() {
        return DateTimeFormatter.class;
    }
}
