package com.files;


public interface Storage { String locate(String file); }
