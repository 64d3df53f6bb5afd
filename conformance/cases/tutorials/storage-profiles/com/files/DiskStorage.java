package com.files;

import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

@Component
@Profile("prod & !archive")
public class DiskStorage implements Storage {

    public String locate(String file) {
        return "disk:" + StringUtils.cleanPath(file);
    }
}
