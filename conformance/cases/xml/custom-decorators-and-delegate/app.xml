<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:context="http://www.springframework.org/schema/context" xmlns:util="http://www.springframework.org/schema/util"
       xmlns:p="http://www.springframework.org/schema/p" xmlns:my="http://my.example/schema"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
           http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd
           http://www.springframework.org/schema/util https://www.springframework.org/schema/util/spring-util.xsd
           http://my.example/schema http://my.example/schema/my.xsd">
    <my:server id="web" host-name="example.org"/>
    <my:server host-name="spare" port="8080"/>
    <bean id="orders" class="Main$Server" my:cache="orderCache"><my:lazy/></bean>
    <my:pool size="2">
        <bean class="Main$Server" p:hostName="worker"/>
        <property name="port" value="9000"/>
    </my:pool>
</beans>
