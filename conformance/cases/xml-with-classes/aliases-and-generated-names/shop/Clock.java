package shop;

public class Clock {}
