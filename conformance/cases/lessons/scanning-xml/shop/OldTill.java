package shop;

import org.springframework.stereotype.*;

@Component
public class OldTill {
  static { System.out.println("OldTill wakes up"); }
}
