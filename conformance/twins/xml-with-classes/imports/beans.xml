<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:p="http://www.springframework.org/schema/p"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

    <bean id="store" class="shop.Part"/>
    <import resource="layers/services.xml"/>
    <import resource="classpath*:plugins/*.xml"/>
    <import resource="${stage:test}.xml"/>
    <bean id="front" class="shop.Service" p:next-ref="orders"/>
</beans>
