// Orders has a proxy, and two beans
// need it before it is finished.
// Open "What if", and take away
// tier 2, then tier 3.

@Service
class Orders {
  @Autowired Payments payments;
  @Autowired Shipping shipping;

  public void place() {}
}

@Service
class Payments {
  @Autowired Orders orders;
}

@Service
class Shipping {
  @Autowired Orders orders;
}

@Aspect @Component
@EnableAspectJAutoProxy
class Audit {
  @Before("execution(* Orders.*(..))")
  void log() {}
}
