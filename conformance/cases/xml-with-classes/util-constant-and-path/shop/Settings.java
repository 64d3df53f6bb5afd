package shop;

public class Settings {
    public static final String EURO = "euro";
    public Object getName() { return "name"; }
    public Object getOwner() { return "owner"; }
}
