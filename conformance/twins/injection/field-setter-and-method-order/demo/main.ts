import {
  AnnotationConfigApplicationContext,
  Autowired,
  PostConstruct,
  Value,
} from 'beanscope/spring';

class Cart {
  constructor() {
    console.log('new Cart');
  }
}

class Wallet {
  constructor() {
    console.log('new Wallet');
  }
}

class Courier {
  constructor() {
    console.log('new Courier');
  }
}

class Ledger {
  constructor() {
    console.log('new Ledger');
  }
}

interface CouponBook {
  discount(code: string): number;
}

class Checkout {
  private courier?: Courier;

  constructor(readonly cart: Cart) {
    console.log(`constructor, wallet set: ${this.wallet != null}`);
  }

  @Autowired setCourier(courier: Courier) {
    console.log(`setCourier, wallet set: ${this.wallet != null}`);
    this.courier = courier;
  }

  @Autowired connect(_ledger: Ledger, sameWallet: Wallet, @Value('EUR') currency: string) {
    console.log(`connect in ${currency}, same wallet: ${sameWallet === this.wallet}`);
  }

  @Autowired({ required: false })
  enableCoupons(_cart: Cart, _coupons: CouponBook) {
    console.log('coupons enabled');
  }

  setLedger(_ledger: Ledger) {
    console.log('setLedger has no annotation');
  }

  @Autowired private wallet!: Wallet;

  @PostConstruct ready() {
    console.log(`ready, courier set: ${this.courier != null}`);
  }
}

const context = new AnnotationConfigApplicationContext();
context.register(Checkout, Cart, Wallet, Courier, Ledger);
context.refresh();
console.log(
  `depends on [${context.getBeanFactory().getDependenciesForBean('checkout').join(', ')}]`,
);
context.close();
