package com.alerts;

import java.time.Clock;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Service;

@Service
public class Alerts {
    @Autowired private Channel usual;
    @Autowired @Qualifier("urgent") private List<Channel> urgent;
    @Autowired private ObjectProvider<Clock> clock;

    public void raise(String m) throws Exception {
        clock.ifAvailable(c -> System.out.println("zone " + c.getZone()));
        System.out.println(usual.send(m));
        ExecutorService pool = Executors.newSingleThreadExecutor();
        for (Channel c : urgent) pool.execute(() -> System.out.println(c.send(m)));
        pool.shutdown();
        System.out.println("all sent: " + pool.awaitTermination(5, TimeUnit.SECONDS));
    }
}
