package shop;

public class Stock {
    public Stock(Object first, Object second) {}
}
