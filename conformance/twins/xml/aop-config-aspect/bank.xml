<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:aop="http://www.springframework.org/schema/aop"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd
           http://www.springframework.org/schema/aop http://www.springframework.org/schema/aop/spring-aop.xsd">

    <bean id="account" class="bank.SavingsAccount"/>
    <bean id="auditor" class="bank.Auditor"/>

    <aop:config>
        <aop:aspect ref="auditor">
            <aop:pointcut id="withdrawals" expression="execution(* bank..*.withdraw(..))"/>
            <aop:around method="wrap" pointcut-ref="withdrawals"/>
            <aop:before method="announce" pointcut="execution(* withdraw(..)) and args(amount)"/>
            <aop:after-returning method="succeeded" pointcut-ref="withdrawals" returning="result"/>
            <aop:after-throwing method="failed" pointcut-ref="withdrawals" throwing="problem"/>
            <aop:after method="finished" pointcut-ref="withdrawals"/>
        </aop:aspect>
    </aop:config>
</beans>
