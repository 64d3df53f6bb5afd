package lib;

import org.springframework.boot.autoconfigure.AutoConfiguration;

@AutoConfiguration public class Unwanted {
  public Unwanted() { System.out.println("Unwanted"); }
}
