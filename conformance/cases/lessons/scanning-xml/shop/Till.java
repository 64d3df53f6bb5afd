package shop;

import org.springframework.stereotype.*;

@Component
public class Till {
  static { System.out.println("Till wakes up"); }
}
