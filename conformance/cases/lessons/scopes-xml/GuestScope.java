import java.util.*;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.config.Scope;

// Keeps one object for each guest and bean name.
class GuestScope implements Scope {
  static String guest;
  final Map<String, Object> store = new HashMap<>();

  public Object get(String name, ObjectFactory<?> factory) {
    String key = guest + "/" + name;
    if (!store.containsKey(key)) {
      store.put(key, factory.getObject());
    }
    return store.get(key);
  }

  public Object remove(String name) {
    return store.remove(guest + "/" + name);
  }

  public void registerDestructionCallback(
      String name, Runnable callback) {}

  public String getConversationId() {
    return guest;
  }
}
