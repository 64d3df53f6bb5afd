package shop;

public class Part {
    public void setNext(Object value) {}
}
