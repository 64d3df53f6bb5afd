package shop;

@Service
class Orders {
  private final Mailer mailer;

  @Value("${shop.currency}")
  String currency;

  Orders(Mailer mailer) {
    this.mailer = mailer;
  }

  @PostConstruct
  void open() {
    mailer.send("Prices are in " + currency);
  }
}

// No annotations: beans.xml defines this one.
class Mailer {
  private String host;

  public void setHost(String host) {
    this.host = host;
  }

  void connect() {
    System.out.println("Connected to " + host);
  }

  void send(String text) {
    System.out.println("Mail: " + text);
  }
}
