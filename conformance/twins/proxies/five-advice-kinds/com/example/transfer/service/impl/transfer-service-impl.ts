import { IllegalStateException, Service } from 'beanscope/spring';
import type { TransferService } from '../transfer-service';

@Service
export class TransferServiceImpl implements TransferService {
  private balance = 100;

  transfer(_account: string, amount: number): number {
    console.log(`  transferring ${amount}`);
    if (amount > this.balance) throw new IllegalStateException(`only ${this.balance} left`);
    this.balance -= amount;
    return this.balance;
  }
}
