// Prototype tasks with runtime arguments run on an executor bean.
package com.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

public class Runner {

    public static void main(String[] args) throws Exception {
        var ctx = new AnnotationConfigApplicationContext(BatchConfig.class);
        ExecutorService pool = ctx.getBean(ExecutorService.class);
        List<Future<Long>> results = new ArrayList<>();
        for (int limit : new int[] {10, 50, 100}) results.add(pool.submit(ctx.getBean(PrimeTask.class, limit)));
        for (Future<Long> f : results) System.out.println(f.get() + " primes");
        ctx.close();
        System.out.println("shut down: " + pool.isShutdown());
    }
}
