package shop;

public class Orders {
    public void setStore(Object value) {}
    public void setMailer(Object value) {}
    public void setLimit(Object value) {}
}
