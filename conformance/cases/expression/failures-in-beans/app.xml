<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:context="http://www.springframework.org/schema/context" xmlns:util="http://www.springframework.org/schema/util"
       xmlns:p="http://www.springframework.org/schema/p" default-lazy-init="true"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
           http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd
           http://www.springframework.org/schema/util https://www.springframework.org/schema/util/spring-util.xsd">
    <bean id="misspelt" class="Main$Box" p:value="#{sorce.value}"/>
    <bean id="unclosed" class="Main$Box" p:value="#{1 +"/>
    <bean id="syntax" class="Main$Box"><constructor-arg value="#{1 +}"/></bean>
    <bean id="through" class="Main$Box" p:value="#{misspelt.value}"/>
    <bean id="reference" class="Main$Box" p:value="#{@nobody}"/>
    <bean id="circle" class="Main$Box"><constructor-arg value="#{circle.value}"/></bean>
    <bean id="self" class="Main$Box" p:value="#{self.value ?: 'unset'}"/>
    <bean id="placeholder" class="Main$Box" p:value="#{${n} + 1}"/>
</beans>
