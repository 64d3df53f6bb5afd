// "connection" gives the product, and
// "&connection" the factory that made it.

@Service
class Orders {
  @Autowired Connection connection;
}

@Component("connection")
class Connector
    implements FactoryBean<Connection> {
  public Connection getObject() {
    System.out.println("connecting");
    return new Connection("db:shop");
  }

  public Class<?> getObjectType() {
    return Connection.class;
  }
}

record Connection(String url) {}
