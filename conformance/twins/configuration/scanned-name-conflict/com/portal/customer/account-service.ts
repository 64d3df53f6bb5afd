import { Service } from 'beanscope/spring';

@Service
export class AccountService {
  constructor() {
    console.log('customer accounts');
  }
}
