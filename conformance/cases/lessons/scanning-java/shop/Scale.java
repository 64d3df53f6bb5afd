package shop;

public class Scale {
  static { System.out.println("Scale wakes up"); }
}
