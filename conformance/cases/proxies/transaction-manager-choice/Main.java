// Two managers: a configurer picks the default, and qualifiers on a method and a class pick the other.
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.annotation.*;
import org.springframework.transaction.*;
import org.springframework.transaction.annotation.*;
import org.springframework.transaction.support.*;

public class Main {
    static void attempt(Runnable work) {
        try { work.run(); } catch (RuntimeException e) { System.out.println(e); }
    }

    record Named(String name) implements PlatformTransactionManager {
        public TransactionStatus getTransaction(TransactionDefinition definition) {
            System.out.println(name + " begins " + definition);
            return new SimpleTransactionStatus();
        }
        public void commit(TransactionStatus status) { System.out.println(name + " commits"); }
        public void rollback(TransactionStatus status) { System.out.println(name + " rolls back"); }
    }

    @Configuration
    @EnableTransactionManagement(proxyTargetClass = true, rollbackOn = RollbackOn.ALL_EXCEPTIONS)
    static class Config implements TransactionManagementConfigurer {
        @Bean PlatformTransactionManager live() { return new Named("live"); }
        @Bean @Qualifier("old") PlatformTransactionManager archive() { return new Named("archive"); }
        public TransactionManager annotationDrivenTransactionManager() { return live(); }
    }

    @Transactional(readOnly = true)
    static class Books {
        void read() {}
        @Transactional("old") void history() {}
        @Transactional("none") void lost() {}
    }

    @Qualifier("archive")
    static class Files {
        @Transactional public void move() throws Exception { throw new Exception("checked"); }
    }

    public static void main(String[] args) throws Exception {
        try (var context = new AnnotationConfigApplicationContext(Config.class, Books.class, Files.class)) {
            Books books = context.getBean(Books.class);
            books.read();
            books.history();
            attempt(books::lost);
            try { context.getBean(Files.class).move(); } catch (Exception e) { System.out.println(e); }
        }
        System.out.println("closed");
    }
}
