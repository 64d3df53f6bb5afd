package shop;

public class Mailer {
    public Mailer(Object host, Object port) {}
}
