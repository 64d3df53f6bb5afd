<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:p="http://www.springframework.org/schema/p"
       xmlns:c="http://www.springframework.org/schema/c"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

    <!-- Shortcuts are applied in the order of their names, after the elements. -->
    <bean id="orders" class="shop.Orders" p:stock-ref="stock" p:audit-log-ref="log" p:limit="5">
        <property name="mailer" ref="mailer"/>
    </bean>
    <bean id="stock" class="shop.Stock" c:_1-ref="south" c:_0-ref="north"/>
    <bean id="mailer" class="shop.Mailer" c:port="25" c:host-ref="host"/>
    <bean id="log" class="shop.Part"/>
    <bean id="north" class="shop.Part"/>
    <bean id="south" class="shop.Part"/>
    <bean id="host" class="shop.Part"/>
</beans>
