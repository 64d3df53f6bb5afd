package org.demo.mail;


public enum Security { NONE, TLS }
