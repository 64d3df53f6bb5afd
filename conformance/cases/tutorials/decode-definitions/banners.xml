<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd" default-init-method="show">

  <bean id="first" class="com.vault.Banner"><property name="text" value="b64:aGVsbG8="/></bean>
  <bean id="second" class="com.vault.Banner"><property name="text" value="plain"/></bean>
  <bean class="com.vault.Decoder"/>
</beans>
