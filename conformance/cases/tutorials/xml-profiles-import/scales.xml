<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:p="http://www.springframework.org/schema/p"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

  <beans profile="!imperial"><bean id="scale" class="com.weather.LinearScale" p:symbol="C"/></beans>
  <beans profile="imperial"><bean id="scale" class="com.weather.LinearScale" p:factor="1.8" p:offset="32" p:symbol="F"/></beans>
</beans>
