// TransactionProxyFactoryBean with attributes as text, and a TransactionTemplate from XML.
import org.springframework.context.support.*;
import org.springframework.transaction.*;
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

    static void attempt(Runnable work) {
        try { work.run(); } catch (RuntimeException e) { System.out.println(e); }
    }

    public interface Accounts { void getBalance(); void transfer(); }

    public static class AccountsImpl implements Accounts {
        public void getBalance() { System.out.println("balance"); }
        public void transfer() { throw new IllegalArgumentException("too much"); }
    }

    public static void main(String[] args) throws Exception {
        try (var context = new ClassPathXmlApplicationContext("beans.xml")) {
            Accounts accounts = (Accounts) context.getBean("accounts");
            accounts.getBalance();
            attempt(accounts::transfer);
            context.getBean(TransactionTemplate.class).execute(new TransactionCallbackWithoutResult() {
                protected void doInTransactionWithoutResult(TransactionStatus status) { status.setRollbackOnly(); }
            });
        }
        System.out.println("closed");
    }
}
