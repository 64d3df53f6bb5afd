package com.bus;


public interface Handler<Q> { String handle(Q query); }
