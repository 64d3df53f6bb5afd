<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean id="settings" class="Settings">
    <property name="file" value="/var/data/out.csv"/>
    <property name="found" value="classpath:notes.txt"/>
    <property name="path" value="/var/data/out.csv"/>
    <property name="url" value="https://example.org:8443/api"/>
    <property name="uri" value="https://example.org/a b"/>
    <property name="locales"><list><value>de_CH</value><value>pt-BR</value></list></property>
    <property name="charset" value="utf-8"/>
    <property name="currency" value="GBP"/>
    <property name="price" value="19.90"/>
    <property name="count" value="0x10"/>
    <property name="pattern" value="\d"/>
    <property name="stream" value="classpath:notes.txt"/>
    <property name="reader" value="classpath:notes.txt"/>
    <property name="resource" value="classpath:notes.txt"/>
  </bean>
</beans>
