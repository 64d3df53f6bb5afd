<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean id="client" class="Main$Client" autowire="byType"/>
  <bean id="maker" class="Main$PoolMaker"><constructor-arg ref="monitor"/></bean>
  <bean id="monitor" class="Main$Monitor"><constructor-arg ref="maker"/></bean>
</beans>
