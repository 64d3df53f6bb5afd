<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:aop="http://www.springframework.org/schema/aop"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
           http://www.springframework.org/schema/aop https://www.springframework.org/schema/aop/spring-aop.xsd">
    <bean id="work" class="demo.Main$Work"/>
    <bean id="log" class="demo.Main$Log"/>
    <aop:config><aop:aspect><aop:before method="plain" pointcut="execution(* run())"/></aop:aspect></aop:config>
</beans>
