// Nested savepoints, a doomed joined transaction, synchronizations and a manual rollback mark.
import java.util.*;
import org.springframework.context.annotation.*;
import org.springframework.stereotype.*;
import org.springframework.transaction.*;
import org.springframework.transaction.annotation.*;
import org.springframework.transaction.interceptor.*;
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

    @Service
    static class Inner {
        @Transactional(propagation = Propagation.NESTED) public void nested() { throw new IllegalStateException("nested"); }
        @Transactional public void joined() { throw new IllegalStateException("joined"); }
        @Transactional(propagation = Propagation.NOT_SUPPORTED) public void without() {
            System.out.println("active " + TransactionSynchronizationManager.isActualTransactionActive());
        }
        @Transactional(propagation = Propagation.NEVER) public void never() {}
    }

    @Service
    static class Outer {
        @Transactional(isolation = Isolation.SERIALIZABLE, timeout = 5, noRollbackFor = ArithmeticException.class)
        public void run(Runnable work) {
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                public void suspend() { System.out.println("suspend"); }
                public void resume() { System.out.println("resume"); }
                public void beforeCommit(boolean readOnly) { System.out.println("beforeCommit " + readOnly); }
                public void afterCommit() { System.out.println("afterCommit"); }
                public void afterCompletion(int status) { System.out.println("done " + (status == STATUS_COMMITTED)); }
            });
            attempt(work);
            System.out.println(TransactionSynchronizationManager.getCurrentTransactionIsolationLevel());
        }
    }

    public static void main(String[] args) throws Exception {
        try (var context = new AnnotationConfigApplicationContext(Config.class, Inner.class, Outer.class)) {
            Inner inner = context.getBean(Inner.class);
            List<Runnable> works = List.of(inner::nested, inner::joined, inner::without, inner::never,
                    () -> TransactionAspectSupport.currentTransactionStatus().setRollbackOnly());
            for (Runnable work : works) attempt(() -> context.getBean(Outer.class).run(work));
            attempt(TransactionAspectSupport::currentTransactionStatus);
        }
        System.out.println("closed");
    }
}
