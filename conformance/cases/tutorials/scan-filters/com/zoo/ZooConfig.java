package com.zoo;

import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.FilterType;

@Configuration
@ComponentScan(includeFilters = @ComponentScan.Filter(type = FilterType.ASSIGNABLE_TYPE, classes = Animal.class),
        excludeFilters = @ComponentScan.Filter(type = FilterType.REGEX, pattern = ".*Plush.*"))
public class ZooConfig {}
