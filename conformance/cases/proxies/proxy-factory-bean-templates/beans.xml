<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:aop="http://www.springframework.org/schema/aop"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
           http://www.springframework.org/schema/aop https://www.springframework.org/schema/aop/spring-aop.xsd">
    <bean id="client" class="demo.Main$Client" autowire="byType"/>
    <bean id="count" class="demo.Main$Count"/>
    <bean id="debug" class="org.springframework.aop.interceptor.DebugInterceptor"/>
    <bean id="template" abstract="true" class="org.springframework.aop.framework.ProxyFactoryBean">
        <property name="interceptorNames"><list><value>debug</value><value>count</value></list></property>
    </bean>
    <bean id="main" parent="template" primary="true">
        <property name="interfaces" value="demo.Main$Greeter"/>
        <property name="target"><bean class="demo.Main$English"/></property>
    </bean>
    <bean id="fresh" class="demo.Main$English" scope="prototype"/>
    <bean id="each" parent="template">
        <property name="targetName" value="fresh"/>
        <property name="singleton" value="false"/>
    </bean>
    <bean id="late" class="demo.Main$English" lazy-init="true"/>
    <bean id="lazy" parent="template">
        <property name="targetSource">
            <bean class="org.springframework.aop.target.LazyInitTargetSource"><property name="targetBeanName" value="late"/></bean>
        </property>
    </bean>
    <bean id="byClass" parent="template">
        <property name="proxyTargetClass" value="true"/>
        <property name="target" ref="fresh"/>
    </bean>
</beans>
