package shop;

public class Box {
    public void setContent(Object value) {}
    public void stop() {}
}
