import {
  Exception,
  IllegalArgumentException,
  IllegalStateException,
  Integer,
  IOException,
  Service,
  Transactional,
  TransactionAspectSupport,
} from 'beanscope/spring';

@Service
export class LedgerService {
  @Transactional post() {
    console.log('  posting');
  }

  @Transactional({ readOnly: true, timeout: 5 })
  balance() {
    return 120;
  }

  @Transactional unchecked() {
    throw new IllegalStateException('books are closed');
  }

  @Transactional checked() {
    throw new IOException('printer jam');
  }

  @Transactional({ rollbackFor: Exception })
  checkedWithRule() {
    throw new IOException('printer jam');
  }

  @Transactional({ noRollbackFor: IllegalArgumentException })
  tolerated() {
    Integer.parseInt('ten');
  }

  @Transactional markedForRollback() {
    TransactionAspectSupport.currentTransactionStatus().setRollbackOnly();
  }

  selfCall() {
    console.log('no transaction');
    this.post();
  }
}
