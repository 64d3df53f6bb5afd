<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">

    <bean id="BoxTemplate" abstract="true" class="shop.Box" destroy-method="stop"/>

    <bean id="parcel" class="shop.Box">
        <property name="content">
            <list>
                <bean class="shop.Box" destroy-method="stop"/>
                <bean id="tape" class="shop.Box"><property name="content" ref="label"/></bean>
                <bean name="label" parent="BoxTemplate"/>
                <bean parent="BoxTemplate"><property name="content"><bean class="shop.Box"/></property></bean>
            </list>
        </property>
    </bean>

    <bean id="label" class="shop.Box"><property name="content" ref="sample"/></bean>
    <bean id="sample" class="shop.Box" scope="prototype">
        <property name="content"><bean class="shop.Box" destroy-method="stop"/></property>
    </bean>
</beans>
