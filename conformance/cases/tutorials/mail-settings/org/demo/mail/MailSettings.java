package org.demo.mail;

import java.util.Arrays;
import java.util.StringJoiner;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

@Component
public class MailSettings {
    @Value("${mail.sender}") private String sender;
    @Value("${mail.retries}") private int retries;
    @Value("${mail.security}") private Security security;
    @Value("${mail.folders}") private String[] folders;
    @Value("${mail.footer:${app.name} team}") private String footer;

    @Override public String toString() {
        return new StringJoiner(" | ", "{", "}").add(sender).add("" + retries).add(security.name()).add(Arrays.toString(folders)).add(footer).toString();
    }
}
