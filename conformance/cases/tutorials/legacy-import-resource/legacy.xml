<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:context="http://www.springframework.org/schema/context"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd
           http://www.springframework.org/schema/context http://www.springframework.org/schema/context/spring-context.xsd">

  <context:property-placeholder location="classpath:tax.properties"/>
  <bean id="standard" class="com.payroll.TaxTable" factory-method="of" primary="true"><constructor-arg value="${tax.percent}"/></bean>
  <bean id="apprentice" factory-bean="standard" factory-method="reduced"/>
</beans>
