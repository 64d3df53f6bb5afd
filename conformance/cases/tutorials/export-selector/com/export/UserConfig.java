package com.export;

import java.util.stream.Collectors;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Profile;

@Configuration
@Import(DefaultsSelector.class)
public class UserConfig {

    @Bean @Profile("web") public Exporter html() {
        return cells -> cells.stream().map(c -> "<td>" + c + "</td>").collect(Collectors.joining("", "<tr>", "</tr>"));
    }
}
