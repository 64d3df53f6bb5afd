package shop;

public class Orders {
    public void setStore(Object value) {}
    public void setClock(Object value) {}
    public void setName(Object value) {}
}
