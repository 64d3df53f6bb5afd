<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:context="http://www.springframework.org/schema/context" xmlns:util="http://www.springframework.org/schema/util"
       xmlns:p="http://www.springframework.org/schema/p"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
           http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd
           http://www.springframework.org/schema/util https://www.springframework.org/schema/util/spring-util.xsd">
    <bean id="shop" class="Main$Shop" p:title="#{config.title} (#{cities.size()})">
        <constructor-arg value="#{cities.?[population gt 100].![name]}"/>
        <property name="biggest" ref="#{config.favourite}"/>
        <property name="extras">
            <map>
                <entry key="#{'k' + 1}" value="#{cities[0].population / 2.0}"/>
                <entry key="factory" value="#{&amp;config.singleton}"/>
                <entry key="last"><value>#{cities.$[true].name}</value></entry>
            </map>
        </property>
    </bean>
    <util:list id="cities"><ref bean="oslo"/><bean class="Main$City"><constructor-arg value="Bodo"/><constructor-arg value="#{50 + 2}"/></bean></util:list>
    <util:properties id="config"><prop key="title">Fjord</prop><prop key="favourite">oslo</prop></util:properties>
    <bean id="oslo" class="Main$City"><constructor-arg value="Oslo"/><constructor-arg value="#{7 * 100}"/></bean>
    <bean id="list" class="#{'java.util.' + 'ArrayList'}"/>
</beans>
