package com.tickets;


public enum Status { OPEN, REVIEW, CLOSED }
