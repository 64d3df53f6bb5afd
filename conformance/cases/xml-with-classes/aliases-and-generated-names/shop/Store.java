package shop;

public class Store {}
