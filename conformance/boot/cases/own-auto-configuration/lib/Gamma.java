package lib;

import org.springframework.boot.autoconfigure.AutoConfiguration;

@AutoConfiguration public class Gamma {
  public Gamma() { System.out.println("Gamma"); }
}
