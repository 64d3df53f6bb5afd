import {
  AopUtils,
  ClassPathXmlApplicationContext,
  IllegalStateException,
  type JoinPoint,
  type ProceedingJoinPoint,
} from 'beanscope/spring';

interface Account {
  withdraw(amount: number): number;
  balance(): number;
}

export class SavingsAccount implements Account {
  private funds = 100;

  withdraw(amount: number): number {
    console.log(`    withdrawing ${amount}`);
    if (amount > this.balance()) throw new IllegalStateException(`only ${this.funds} left`);
    this.funds -= amount;
    return this.funds;
  }

  balance(): number {
    return this.funds;
  }
}

export class Auditor {
  wrap(call: ProceedingJoinPoint) {
    console.log(`around, entering ${call.getSignature().toShortString()}`);
    try {
      return call.proceed();
    } finally {
      console.log('around, leaving');
    }
  }

  announce(amount: number) {
    console.log(`  before, amount ${amount}`);
  }

  succeeded(result: unknown) {
    console.log('  returned', result);
  }

  failed(problem: IllegalStateException) {
    console.log(`  threw ${problem.message}`);
  }

  finished(call: JoinPoint) {
    console.log(`  after ${call.getSignature().getName()}`);
  }
}

const context = new ClassPathXmlApplicationContext('bank.xml');
const account = context.getBean<Account>();
console.log(`JDK proxy: ${AopUtils.isJdkDynamicProxy(account)}`);
account.withdraw(60);
try {
  account.withdraw(60);
} catch (error) {
  if (!(error instanceof IllegalStateException)) throw error;
  console.log(`refused: ${error.message}`);
}
console.log(`balance ${account.balance()}`);
