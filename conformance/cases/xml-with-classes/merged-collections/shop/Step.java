package shop;

public class Step {}
