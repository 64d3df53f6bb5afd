package lib;

import org.springframework.boot.autoconfigure.AutoConfiguration;

@AutoConfiguration public class Beta {
  public Beta() { System.out.println("Beta"); }
}
