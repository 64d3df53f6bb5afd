package shop;

public class Part {}
