package shop;

public class Checkout {
    public void setPayments(Object value) {}
    public void setCountries(Object value) {}
    public void setRates(Object value) {}
    public void setTexts(Object value) {}
    public void setFallbacks(Object value) {}
}
