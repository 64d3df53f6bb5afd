package com.weather;

import java.util.Arrays;
import java.util.stream.Collectors;

public record Forecast(Scale scale, double[] days) {

    public String text() {
        return Arrays.stream(days).mapToObj(scale::show).collect(Collectors.joining(" / "));
    }
}
