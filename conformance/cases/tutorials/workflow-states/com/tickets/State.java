package com.tickets;


public interface State { Status on(String action); }
