import { AnnotationConfigApplicationContext } from 'beanscope/spring';
import { LedgerConfig } from './config/ledger-config';
import { LedgerService } from './service/ledger-service';

const context = new AnnotationConfigApplicationContext(LedgerConfig);
const ledger = context.getBean(LedgerService);
const actions = [
  'post',
  'balance',
  'unchecked',
  'checked',
  'checkedWithRule',
  'tolerated',
  'markedForRollback',
  'selfCall',
] as const;
for (const action of actions) {
  try {
    ledger[action]();
  } catch (error) {
    console.log(`  caught ${String(error)}`);
  }
}
context.close();
