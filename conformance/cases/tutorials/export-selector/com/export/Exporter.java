package com.export;

import java.util.List;

public interface Exporter { String export(List<String> cells); }
