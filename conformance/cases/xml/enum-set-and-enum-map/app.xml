<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd"
       default-lazy-init="true">
    <bean id="set" class="Main$Rota"><property name="days"><set><value>FRIDAY</value><value>MONDAY</value></set></property></bean>
    <bean id="typedSet" class="Main$Rota"><property name="days"><set value-type="java.time.DayOfWeek"><value>FRIDAY</value></set></property></bean>
    <bean id="list" class="Main$Rota"><property name="days"><list><value>FRIDAY</value></list></property></bean>
    <bean id="emptySet" class="Main$Rota"><property name="days"><set/></property></bean>
    <bean id="text" class="Main$Rota"><property name="days" value="FRIDAY"/></bean>
    <bean id="map" class="Main$Rota"><property name="hours"><map><entry key="FRIDAY" value="6"/></map></property></bean>
    <bean id="emptyMap" class="Main$Rota"><property name="hours"><map/></property></bean>
</beans>
