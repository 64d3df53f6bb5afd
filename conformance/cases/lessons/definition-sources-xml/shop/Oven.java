package shop;

import org.springframework.stereotype.*;

@Component
public class Oven {}
