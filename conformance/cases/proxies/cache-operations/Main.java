// Keys, conditions, Optional, sync, @Caching and @CacheConfig, with the store printed.
import java.util.*;
import org.springframework.cache.*;
import org.springframework.cache.annotation.*;
import org.springframework.cache.concurrent.*;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.*;

public class Main {
    static void attempt(Runnable work) {
        try { work.run(); } catch (RuntimeException e) { System.out.println(e); }
    }

    record Book(long id, String title) {}

    @Service
    @CacheConfig(cacheNames = "books")
    static class Books {
        @Cacheable(unless = "#result == null") public Optional<Book> find(long id) {
            System.out.println("find " + id);
            return id > 0 ? Optional.of(new Book(id, "T" + id)) : Optional.empty();
        }
        @Cacheable(condition = "#page < 3") public List<String> search(String text, int page) {
            System.out.println("search " + page);
            return List.of(text);
        }
        @Cacheable(key = "#root.methodName", sync = true) public Double price() { System.out.println("price"); return 2.0; }
        @Caching(put = @CachePut(key = "#result.id"), evict = @CacheEvict(key = "'price'"))
        public Book save(Book book) { return book; }
        @CacheEvict(allEntries = true, beforeInvocation = true) public void reload() { throw new IllegalStateException("down"); }
        @Cacheable("missing") public String missing() { return ""; }
        @Cacheable(key = "#typo") public String typo(String name) { return name; }
    }

    @Configuration
    @EnableCaching
    static class Config {
        @Bean CacheManager cacheManager() { return new ConcurrentMapCacheManager("books", "authors", "shops"); }
    }

    public static void main(String[] args) throws Exception {
        try (var context = new AnnotationConfigApplicationContext(Config.class, Books.class)) {
            Books books = context.getBean(Books.class);
            for (int i = 0; i < 2; i++) {
                System.out.println(books.find(1) + " " + books.find(0) + books.search("a", 1) + books.search("a", 5) + books.price());
            }
            CacheManager manager = context.getBean(CacheManager.class);
            Cache cache = manager.getCache("books");
            System.out.println(manager.getCacheNames() + " " + cache.getNativeCache());
            books.save(new Book(1, "New"));
            System.out.println(cache.get(1L).get() + " " + cache.get("price") + " " + cache.get(1L, Book.class).title());
            attempt(books::reload);
            attempt(books::missing);
            attempt(() -> books.typo("x"));
            System.out.println(((ConcurrentMapCache) cache).getNativeCache().size());
        }
        System.out.println("closed");
    }
}
