<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd"
       default-merge="true">

    <bean id="base" abstract="true" class="shop.Pipeline">
        <property name="steps"><list><ref bean="check"/></list></property>
        <property name="hooks"><map><entry key="before" value-ref="log"/><entry key="after" value-ref="check"/></map></property>
        <property name="guards"><set><ref bean="lock"/></set></property>
    </bean>

    <bean id="express" parent="base">
        <property name="steps"><list><ref bean="ship"/></list></property>
        <property name="hooks"><map><entry key="before" value-ref="mail"/></map></property>
        <property name="guards"><set merge="false"><ref bean="ship"/></set></property>
    </bean>

    <bean id="check" class="shop.Step"/>
    <bean id="log" class="shop.Step"/>
    <bean id="lock" class="shop.Step"/>
    <bean id="ship" class="shop.Step"/>
    <bean id="mail" class="shop.Step"/>
</beans>
