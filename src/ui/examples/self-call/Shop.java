// The console calls save() twice: through
// the proxy, then from inside place().

@Service
class Orders {
  public void place() {
    save(); // no transaction
  }

  @Transactional
  public void save() {
    System.out.println("in a transaction? "
      + TransactionSynchronizationManager
          .isActualTransactionActive());
  }
}

@Component
@EnableTransactionManagement
class Database
    extends AbstractPlatformTransactionManager {
  protected Object doGetTransaction() {
    return new Object();
  }
  protected void doBegin(
      Object tx, TransactionDefinition d) {}
  protected void doCommit(
      DefaultTransactionStatus status) {}
  protected void doRollback(
      DefaultTransactionStatus status) {}
}
