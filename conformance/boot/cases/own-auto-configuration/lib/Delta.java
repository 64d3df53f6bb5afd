package lib;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureBefore;

@AutoConfiguration @AutoConfigureBefore(Beta.class) public class Delta {
  public Delta() { System.out.println("Delta"); }
}
