// @TransactionalEventListener in each phase, with and without a transaction.
import java.util.*;
import org.springframework.beans.factory.annotation.*;
import org.springframework.context.*;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.*;
import org.springframework.transaction.*;
import org.springframework.transaction.annotation.*;
import org.springframework.transaction.event.*;
import org.springframework.transaction.support.*;

public class Main {
    static class Tx implements SmartTransactionObject, SavepointManager {
        boolean[] doomed;
        public boolean isRollbackOnly() { return doomed != null && doomed[0]; }
        public Object createSavepoint() { System.out.println("savepoint"); return "sp"; }
        public void rollbackToSavepoint(Object sp) { System.out.println("back to " + sp); }
        public void releaseSavepoint(Object sp) { System.out.println("release " + sp); }
    }

    public static class Manager extends AbstractPlatformTransactionManager {
        public Manager() { setNestedTransactionAllowed(true); }
        protected Object doGetTransaction() {
            Tx tx = new Tx();
            tx.doomed = (boolean[]) TransactionSynchronizationManager.getResource(this);
            return tx;
        }
        protected boolean isExistingTransaction(Object tx) { return ((Tx) tx).doomed != null; }
        protected void doBegin(Object tx, TransactionDefinition definition) {
            System.out.println("begin " + definition.getName() + " " + definition);
            TransactionSynchronizationManager.bindResource(this, ((Tx) tx).doomed = new boolean[1]);
        }
        protected Object doSuspend(Object tx) { return TransactionSynchronizationManager.unbindResource(this); }
        protected void doResume(Object tx, Object held) { TransactionSynchronizationManager.bindResource(this, held); }
        protected void doCommit(DefaultTransactionStatus status) { System.out.println("commit"); }
        protected void doRollback(DefaultTransactionStatus status) { System.out.println("rollback"); }
        protected void doSetRollbackOnly(DefaultTransactionStatus status) { ((Tx) status.getTransaction()).doomed[0] = true; }
        protected void doCleanupAfterCompletion(Object tx) { TransactionSynchronizationManager.unbindResource(this); }
    }

    @Configuration
    @EnableTransactionManagement
    static class Config {
        @Bean PlatformTransactionManager transactionManager() { return new Manager(); }
    }

    static void attempt(Runnable work) {
        try { work.run(); } catch (RuntimeException e) { System.out.println(e); }
    }

    record Placed(String id) {}

    @Service
    static class Orders {
        @Autowired ApplicationEventPublisher publisher;
        @Transactional public void place(String id) {
            publisher.publishEvent(new Placed(id));
            System.out.println("placed " + id);
            if (id.equals("bad")) throw new IllegalStateException("no stock");
        }
    }

    @Component
    static class Mailer {
        @TransactionalEventListener(condition = "#event.id != 'quiet'")
        @Transactional(propagation = Propagation.REQUIRES_NEW)
        public void send(Placed event) { System.out.println("mail " + event); }
    }

    @Component
    static class Checker {
        @TransactionalEventListener(phase = TransactionPhase.BEFORE_COMMIT, fallbackExecution = true)
        void check(Placed event) { System.out.println("check " + event); }
    }

    @Component
    static class Undo {
        @TransactionalEventListener(phase = TransactionPhase.AFTER_ROLLBACK)
        void undo(Placed event) { System.out.println("undo " + event); }
    }

    public static void main(String[] args) throws Exception {
        try (var context = new AnnotationConfigApplicationContext(Config.class, Orders.class, Mailer.class, Checker.class, Undo.class)) {
            for (String id : List.of("1", "bad", "quiet")) attempt(() -> context.getBean(Orders.class).place(id));
            context.publishEvent(new Placed("outside"));
        }
        System.out.println("closed");
    }
}
