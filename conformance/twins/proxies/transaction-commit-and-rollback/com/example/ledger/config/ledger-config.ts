import {
  Bean,
  ComponentScan,
  Configuration,
  EnableTransactionManagement,
  type PlatformTransactionManager,
  SimpleTransactionStatus,
  type TransactionDefinition,
  type TransactionStatus,
} from 'beanscope/spring';

class PrintingTransactionManager implements PlatformTransactionManager {
  getTransaction(definition: TransactionDefinition): TransactionStatus {
    console.log(
      `begin ${definition.getName()} readOnly=${definition.isReadOnly()} timeout=${definition.getTimeout()}`,
    );
    return new SimpleTransactionStatus();
  }

  commit(status: TransactionStatus) {
    console.log(`  commit, rollbackOnly=${status.isRollbackOnly()}`);
  }

  rollback() {
    console.log('  rollback');
  }
}

@Configuration
@EnableTransactionManagement
@ComponentScan('com.example.ledger.service')
export class LedgerConfig {
  @Bean transactionManager(): PlatformTransactionManager {
    return new PrintingTransactionManager();
  }
}
