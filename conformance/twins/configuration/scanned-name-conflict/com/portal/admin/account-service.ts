import { Service } from 'beanscope/spring';

@Service
export class AccountService {
  constructor() {
    console.log('admin accounts');
  }
}
