package com.export;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.util.StringUtils;

@Configuration
public class Defaults {

    @Bean @Conditional(NoExporterYet.class) public Exporter csv() {
        return StringUtils::collectionToCommaDelimitedString;
    }
}
