<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

    <alias name="db" alias="storage"/>
    <bean id="orders" class="shop.Orders" depends-on="shop.Clock#1; spare">
        <property name="store" ref="storage"/>
        <property name="clock" ref="shop.Clock"/>
        <property name="name"><idref bean="database"/></property>
    </bean>

    <bean name="database, db;main" class="shop.Store"/>
    <bean id="backup" name="spare" class="shop.Store"/>
    <bean class="shop.Clock"/>
    <bean class="shop.Clock"/>
    <bean parent="main"/>
</beans>
