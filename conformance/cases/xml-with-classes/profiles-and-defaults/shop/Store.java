package shop;

public class Store {
    public void stop() {}
}
