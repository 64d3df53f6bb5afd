<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

  <import resource="scales.xml"/>
  <bean id="forecast" class="com.weather.Forecast">
    <constructor-arg ref="scale"/>
    <constructor-arg><array><value>12.5</value><value>-3</value></array></constructor-arg>
  </bean>
</beans>
