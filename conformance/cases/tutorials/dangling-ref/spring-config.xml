<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="dieselEngine" class="com.garage.Engine" destroy-method="off"><property name="power" value="88"/></bean>
  <bean id="van" class="com.garage.Van"><constructor-arg ref="diesel-engine"/></bean>
</beans>
