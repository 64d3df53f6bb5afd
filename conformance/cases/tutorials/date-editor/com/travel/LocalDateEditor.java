package com.travel;

import java.beans.PropertyEditorSupport;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;

public class LocalDateEditor extends PropertyEditorSupport {

    @Override public void setAsText(String text) {
        setValue(LocalDate.parse(text, DateTimeFormatter.ofPattern("dd/MM/yyyy")));
    }
}
