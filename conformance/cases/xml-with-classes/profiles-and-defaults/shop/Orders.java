package shop;

public class Orders {
    public void setStore(Object value) {}
}
