<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean class="org.springframework.beans.factory.config.CustomScopeConfigurer">
    <property name="scopes">
      <map>
        <entry key="tenant" value="Main$TenantScope"/>
        <entry key="thread"><bean class="org.springframework.context.support.SimpleThreadScope"/></entry>
        <entry key="request"><bean class="org.springframework.web.context.request.RequestScope"/></entry>
      </map>
    </property>
  </bean>
  <bean id="quota" class="Main$Quota" scope="tenant" destroy-method="release"><constructor-arg value="#{tenant}"/></bean>
  <bean id="buffer" class="java.lang.StringBuilder" scope="thread"/>
  <bean id="form" class="java.lang.StringBuilder" scope="request"/>
  <bean id="cart" class="java.lang.StringBuilder" scope="session"/>
</beans>
