<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:p="http://www.springframework.org/schema/p"
       xmlns:util="http://www.springframework.org/schema/util"
       xmlns:context="http://www.springframework.org/schema/context"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
           http://www.springframework.org/schema/util https://www.springframework.org/schema/util/spring-util.xsd
           http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd">

    <context:property-placeholder location="classpath:shop.properties" order="1" ignore-unresolvable="true"/>
    <context:property-placeholder properties-ref="defaults" order="2"/>
    <context:property-override location="classpath:override.properties"/>

    <util:properties id="defaults"><prop key="mailer">postman</prop></util:properties>

    <bean id="orders" class="shop.Orders" p:store-ref="${store}" p:mailer-ref="${mailer}" p:limit="${limit:10}"/>
    <bean id="disk" class="${store.class}" scope="${store.scope}"/>
    <bean id="postman" class="shop.Part"/>
</beans>
