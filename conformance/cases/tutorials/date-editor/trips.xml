<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:c="http://www.springframework.org/schema/c"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean class="org.springframework.beans.factory.config.CustomEditorConfigurer">
    <property name="customEditors">
      <map><entry key="java.time.LocalDate" value="com.travel.LocalDateEditor"/></map>
    </property>
  </bean>
  <bean id="summer" class="com.travel.Trip" c:_0="Lakeside" c:_1="28/07/2025" c:_2="7"/>
  <bean class="com.travel.Trip">
    <constructor-arg value="Highlands"/><constructor-arg value="30/12/2025"/><constructor-arg value="3"/>
  </bean>
</beans>
