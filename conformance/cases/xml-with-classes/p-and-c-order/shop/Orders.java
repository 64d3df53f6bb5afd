package shop;

public class Orders {
    public void setStock(Object value) {}
    public void setAuditLog(Object value) {}
    public void setLimit(Object value) {}
    public void setMailer(Object value) {}
}
