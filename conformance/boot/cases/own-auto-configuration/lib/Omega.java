package lib;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureOrder;

@AutoConfiguration @AutoConfigureOrder(-1) public class Omega {
  public Omega() { System.out.println("Omega"); }
}
