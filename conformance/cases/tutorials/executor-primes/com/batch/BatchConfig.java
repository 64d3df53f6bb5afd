package com.batch;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;

@Configuration
@ComponentScan
public class BatchConfig {

    @Bean(destroyMethod = "shutdown") public ExecutorService pool() {
        return Executors.newFixedThreadPool(2);
    }
}
