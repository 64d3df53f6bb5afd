<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd">

  <bean id="desk" class="com.library.Desk">
    <property name="policy">
      <bean class="com.library.FinePolicy"><constructor-arg index="0" value="0.25"/><constructor-arg index="1" value="2"/></bean>
    </property>
    <property name="loans">
      <map><entry key="Garden Birds" value="2024-02-20"/><entry key="Knots" value="2024-03-14"/></map>
    </property>
  </bean>
</beans>
