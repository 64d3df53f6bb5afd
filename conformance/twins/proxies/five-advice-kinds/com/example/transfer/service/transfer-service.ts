export interface TransferService {
  transfer(account: string, amount: number): number;
}
