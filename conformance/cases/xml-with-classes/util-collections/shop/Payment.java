package shop;

public class Payment {}
