<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:aop="http://www.springframework.org/schema/aop"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
           http://www.springframework.org/schema/aop https://www.springframework.org/schema/aop/spring-aop.xsd">
    <bean id="service" class="demo.Main$CustomerService"><property name="name" value="Yong"/></bean>
    <bean id="both" class="demo.Main$Both"/>
    <bean id="failures" class="demo.Main$Failures"/>
    <bean id="around" class="demo.Main$Around"/>
    <bean id="byName" class="org.springframework.aop.support.NameMatchMethodPointcutAdvisor">
        <property name="mappedNames" value="print*,other"/>
        <property name="advice" ref="around"/>
    </bean>
    <bean id="byRegexp" class="org.springframework.aop.support.RegexpMethodPointcutAdvisor">
        <property name="patterns"><list><value>.*Url.*</value></list></property>
        <property name="advice" ref="around"/>
    </bean>
    <bean id="proxy" class="org.springframework.aop.framework.ProxyFactoryBean">
        <property name="target" ref="service"/>
        <property name="interceptorNames"><list><value>both</value><value>failures</value><value>by*</value></list></property>
    </bean>
    <bean id="lastIsTarget" class="org.springframework.aop.framework.ProxyFactoryBean">
        <property name="proxyInterfaces" value="demo.Main.Customers"/>
        <property name="interceptorNames" value="both,service"/>
    </bean>
    <bean id="swapper" class="org.springframework.aop.target.HotSwappableTargetSource"><constructor-arg ref="service"/></bean>
    <bean id="swapping" class="org.springframework.aop.framework.ProxyFactoryBean"><property name="targetSource" ref="swapper"/></bean>
    <bean id="prototype" class="demo.Main$CustomerService" scope="prototype"/>
    <bean id="fresh" class="org.springframework.aop.framework.ProxyFactoryBean">
        <property name="proxyTargetClass" value="true"/>
        <property name="targetSource">
            <bean class="org.springframework.aop.target.PrototypeTargetSource"><property name="targetBeanName" value="prototype"/></bean>
        </property>
    </bean>
</beans>
