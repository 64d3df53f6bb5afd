<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xmlns:util="http://www.springframework.org/schema/util"
       xmlns:p="http://www.springframework.org/schema/p"
       xsi:schemaLocation="http://www.springframework.org/schema/beans http://www.springframework.org/schema/beans/spring-beans.xsd
           http://www.springframework.org/schema/util http://www.springframework.org/schema/util/spring-util.xsd">

  <util:properties id="prices"><prop key="latte">3.40</prop></util:properties>
  <bean id="coffee" abstract="true" class="com.cafe.Drink" p:name="coffee" p:prices-ref="prices">
    <property name="parts"><list><value>espresso</value></list></property>
  </bean>
  <bean id="latte" parent="coffee" p:name="latte">
    <property name="parts"><list merge="true"><value>milk</value><value>foam</value></list></property>
  </bean>
  <bean id="plain" parent="coffee"/>
</beans>
