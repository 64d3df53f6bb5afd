package com.files;

import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

@Component
@Profile({"dev", "default"})
public class MemoryStorage implements Storage {

    public String locate(String file) {
        return "memory:" + StringUtils.getFilename(file);
    }
}
