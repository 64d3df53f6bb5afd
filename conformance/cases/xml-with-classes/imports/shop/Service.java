package shop;

public class Service {
    public void setNext(Object value) {}
}
