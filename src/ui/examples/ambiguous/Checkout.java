interface Payment {}

// Put @Primary on one of these to mend it.
@Component
class Card implements Payment {}

@Component
class Invoice implements Payment {}

@Service
class Checkout {
  private final Payment payment;

  // Or name the parameter card or invoice.
  Checkout(Payment payment) {
    this.payment = payment;
  }
}
