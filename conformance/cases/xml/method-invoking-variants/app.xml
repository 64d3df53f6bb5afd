<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:context="http://www.springframework.org/schema/context" xmlns:util="http://www.springframework.org/schema/util"
       xmlns:p="http://www.springframework.org/schema/p"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
           http://www.springframework.org/schema/context https://www.springframework.org/schema/context/spring-context.xsd
           http://www.springframework.org/schema/util https://www.springframework.org/schema/util/spring-util.xsd">
    <bean id="system" class="org.springframework.beans.factory.config.MethodInvokingFactoryBean" p:targetClass="java.lang.System" p:targetMethod="getProperties"/>
    <bean class="org.springframework.beans.factory.config.MethodInvokingFactoryBean" p:targetObject="#{@systemProperties}" p:targetMethod="putAll">
        <property name="arguments"><util:properties><prop key="shop.mode">test</prop></util:properties></property>
    </bean>
    <bean class="org.springframework.beans.factory.config.MethodInvokingBean" p:staticMethod="Main.announce">
        <property name="arguments"><list><value>#{systemProperties['shop.mode']}</value><value>3</value></list></property>
    </bean>
    <bean id="ticket" class="org.springframework.beans.factory.config.MethodInvokingFactoryBean" p:targetObject-ref="counter" p:targetMethod="incrementAndGet" p:singleton="false"/>
    <bean id="counter" class="java.util.concurrent.atomic.AtomicInteger"/>
    <bean id="desk" class="Main$Desk">
        <lookup-method name="next" bean="ticket"/>
        <replaced-method name="greet" replacer="loud"><arg-type>String</arg-type></replaced-method>
    </bean>
    <bean id="loud" class="Main$Loud"/>
    <bean id="wrong" lazy-init="true" class="org.springframework.beans.factory.config.MethodInvokingFactoryBean" p:staticMethod="Main.anounce"/>
</beans>
