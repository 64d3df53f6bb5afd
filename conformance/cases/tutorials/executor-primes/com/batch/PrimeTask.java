package com.batch;

import java.util.stream.IntStream;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Component;

@Component
@Scope(ConfigurableBeanFactory.SCOPE_PROTOTYPE)
public class PrimeTask implements java.util.concurrent.Callable<Long> {
    private final int limit;

    public PrimeTask(int limit) {
        this.limit = limit;
    }

    @Override public Long call() {
        return IntStream.rangeClosed(2, limit).filter(n -> IntStream.range(2, n).noneMatch(d -> n % d == 0)).count();
    }
}
