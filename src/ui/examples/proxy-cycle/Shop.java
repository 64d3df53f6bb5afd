// Audit advises orders, and payments needs
// orders before it is finished.

@Service
class Orders {
  @Autowired Stock stock;
  @Autowired Payments payments;

  public void place() {
    System.out.println("order placed");
  }
}

@Service
class Payments {
  @Autowired Orders orders;
  @Autowired Mailer mailer;
}

@Aspect @Component
@EnableAspectJAutoProxy
class Audit {
  @Before("execution(* Orders.*(..))")
  void log() {
    System.out.println("audit");
  }
}

@Repository class Stock {}
@Service class Mailer {}
