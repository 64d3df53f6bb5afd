package shop;

public class Pipeline {
    public void setSteps(Object value) {}
    public void setHooks(Object value) {}
    public void setGuards(Object value) {}
}
