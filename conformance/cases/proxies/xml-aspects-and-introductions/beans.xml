<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:aop="http://www.springframework.org/schema/aop"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd
           http://www.springframework.org/schema/aop https://www.springframework.org/schema/aop/spring-aop.xsd">
    <aop:aspectj-autoproxy proxy-target-class="true"/>
    <bean id="disc" class="demo.Main$Disc"/>
    <bean id="audience" class="demo.Main$Audience"/>
    <bean class="demo.Main$Critic"/>
    <aop:config>
        <aop:pointcut id="playing" expression="execution(* demo.Main.Disc.play(..))"/>
        <aop:aspect ref="audience" order="2">
            <aop:before method="seats" pointcut-ref="playing"/>
            <aop:after method="leave" pointcut-ref="playing"/>
            <aop:after-returning method="clap" returning="result" pointcut-ref="playing"/>
            <aop:around method="watch" pointcut-ref="playing"/>
        </aop:aspect>
        <aop:aspect ref="audience" order="1">
            <aop:before method="count" pointcut="bean(disc) and args(n)" arg-names="n"/>
        </aop:aspect>
        <aop:aspect>
            <aop:declare-parents types-matching="demo.Main.Disc+" implement-interface="demo.Main$Encore" default-impl="demo.Main$Bow"/>
        </aop:aspect>
    </aop:config>
</beans>
