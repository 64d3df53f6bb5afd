// CachingConfigurer with its own key generator and a SimpleCacheManager.
import java.util.*;
import org.springframework.cache.*;
import org.springframework.cache.annotation.*;
import org.springframework.cache.concurrent.*;
import org.springframework.cache.interceptor.*;
import org.springframework.cache.support.*;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.*;

public class Main {
    @Service
    static class Rates {
        @Cacheable("rates") public String rate(String from, String to) { System.out.println("load"); return null; }
        @Cacheable(value = "rates", keyGenerator = "byLength") public int size(String text) { System.out.println("size"); return text.length(); }
    }

    @Configuration
    @EnableCaching
    static class Config implements CachingConfigurer {
        @Bean public CacheManager cacheManager() {
            SimpleCacheManager manager = new SimpleCacheManager();
            manager.setCaches(Arrays.asList(new ConcurrentMapCache("rates")));
            return manager;
        }
        public KeyGenerator keyGenerator() { return (target, method, params) -> method.getName() + Arrays.toString(params); }
        @Bean KeyGenerator byLength() { return (target, method, params) -> ((String) params[0]).length(); }
    }

    public static void main(String[] args) throws Exception {
        try (var context = new AnnotationConfigApplicationContext(Config.class, Rates.class)) {
            Rates rates = context.getBean(Rates.class);
            System.out.println(rates.rate("a", "b") + rates.rate("a", "b") + rates.size("ab") + rates.size("cd"));
            System.out.println(context.getBean(CacheManager.class).getCache("rates").getNativeCache());
        }
        System.out.println("closed");
    }
}
