<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:util="http://www.springframework.org/schema/util"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
           http://www.springframework.org/schema/util https://www.springframework.org/schema/util/spring-util.xsd">

    <bean id="checkout" class="shop.Checkout">
        <property name="payments" ref="payments"/>
        <property name="countries" ref="countries"/>
        <property name="rates" ref="rates"/>
        <property name="texts" ref="texts"/>
        <property name="fallbacks">
            <util:list><ref bean="card"/></util:list>
        </property>
    </bean>

    <util:list id="payments" list-class="java.util.LinkedList">
        <ref bean="card"/>
        <bean class="shop.Payment"/>
    </util:list>
    <util:set id="countries" value-type="java.lang.String"><value>NL</value><value>DE</value></util:set>
    <util:map id="rates" scope="prototype"><entry key="card" value-ref="card"/></util:map>
    <util:properties id="texts" location="classpath:texts.properties"><prop key="bye">Bye</prop></util:properties>
    <util:list id="unused"/>

    <bean id="card" class="shop.Payment"/>
</beans>
