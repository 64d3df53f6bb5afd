package shop;

public class Report {
    public void setLimit(Object value) {}
    public void setCurrency(Object value) {}
    public void setTitle(Object value) {}
    public void setOwner(Object value) {}
}
