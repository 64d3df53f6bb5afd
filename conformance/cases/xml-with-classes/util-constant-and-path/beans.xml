<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:util="http://www.springframework.org/schema/util"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
           http://www.springframework.org/schema/util https://www.springframework.org/schema/util/spring-util.xsd">

    <bean id="report" class="shop.Report">
        <property name="limit"><util:constant static-field="java.lang.Integer.MAX_VALUE"/></property>
        <property name="currency" ref="currency"/>
        <property name="title" ref="shopName"/>
        <property name="owner"><util:property-path path="settings.owner"/></property>
    </bean>

    <util:constant id="currency" static-field="shop.Settings.EURO"/>
    <util:constant static-field="java.lang.Boolean.TRUE"/>
    <util:property-path id="shopName" path="settings.name"/>

    <bean id="settings" class="shop.Settings"/>
</beans>
